package io.uiqa.driver;

import io.uiqa.api.UiqaException;

/** The end of the JVM, as after Ctrl-C. It stops the browser while the audits are still running. */
public final class Shutdown {
  private Shutdown() {}

  /** Throws once it has begun, so that no browser is started again and no result is replaced. */
  public static void check() {
    removeHook(addHook("uiqa-probe", () -> {}));
  }

  /** Gives the hook. Where it is too late for one, it cleans up at once and throws. */
  public static Thread addHook(String name, Runnable cleanUp) {
    Thread hook = new Thread(cleanUp, name);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      return hook;
    } catch (IllegalStateException e) {
      cleanUp.run();
      throw new UiqaException("The run was interrupted. Run the build again.", e);
    }
  }

  public static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already.
    }
  }
}
