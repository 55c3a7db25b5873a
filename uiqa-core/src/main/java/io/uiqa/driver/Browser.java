package io.uiqa.driver;

import io.uiqa.model.page.Ability;
import java.util.Set;

/** A running browser whose guard is up. */
public interface Browser extends AutoCloseable {
  /** Opens a tab with cookies and storage of its own, given {@link Ability#SEPARATE_STORAGE}. */
  Tab newTab();

  Set<Ability> abilities();

  boolean isAlive();

  @Override
  void close();
}
