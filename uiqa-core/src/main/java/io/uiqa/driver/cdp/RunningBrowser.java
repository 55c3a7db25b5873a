package io.uiqa.driver.cdp;

/** A browser that has been started, here or on a Grid. Closing it ends the browser. */
interface RunningBrowser extends AutoCloseable {
  DevTools connect();

  /** What messages call it. */
  String name();

  @Override
  void close();
}
