package io.uiqa.model.map;

import io.uiqa.config.PageName;
import io.uiqa.config.Url;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.stream.Stream;

/**
 * A state that fills the window: one that an address shows, or that steps from there lead to.
 *
 * @param path its name in reports and in {@code pages}: the address under the base URL, and for any
 *     other than a plain page the rest of its {@link PageName}
 * @param url what is opened first
 * @param template the path with what varies between records masked, such as {@code /orders/*}
 * @param named whether the user listed it in {@code pages}, so that it has to load
 * @param steps those that reach it, without secrets
 * @param user empty for the main user, else {@link #VISITOR} or the name of a configured user
 * @param family the template, also with its slug masked where the page is one of a sample
 */
public record Page(
    String path,
    Url url,
    String template,
    boolean named,
    List<Step> steps,
    String user,
    String family) {
  /** Somebody who is not signed in, where the main user is. */
  public static final String VISITOR = "visitor";

  public Page(String path, Url url, String template, boolean named) {
    this(path, url, template, named, List.of(), "", template);
  }

  /** Whether its address is all that the main user needs. */
  public boolean isPlain() {
    return steps.isEmpty() && user.isEmpty();
  }

  /** The step that loads its address. */
  public Step opening() {
    return Step.opening(PageName.addressOf(path));
  }

  /** All steps that reach it, from the first address. */
  public List<Step> way() {
    return !steps.isEmpty() && steps.get(0).verb() == Verb.OPEN
        ? steps
        : Stream.concat(Stream.of(opening()), steps.stream()).toList();
  }

  public Page among(String siblings) {
    return new Page(path, url, template, named, steps, user, siblings);
  }

  /** The page that further steps lead to, which {@code mark} adds to the name. */
  public Page then(String mark, List<Step> more, boolean isNamed) {
    List<Step> all = Stream.concat(steps.stream(), more.stream()).toList();
    return new Page(path + mark, url, template + mark, isNamed, all, user, template + mark);
  }

  /** The same address for another user. */
  public Page as(String other) {
    String mark = other.isEmpty() ? "" : PageName.AS + other;
    return new Page(path + mark, url, template + mark, named, steps, other, family + mark);
  }
}
