package io.uiqa.run;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimising compiler idle while a browser works. On two cores it takes a seventh
 * of the processor from the browser, and a build is over before that pays.
 */
final class QuickCompiler {
  /** With more cores the compiler has one to itself. */
  private static final int MOST_CORES = 4;

  /** A method that gets hot meanwhile keeps its quickly compiled code, but can still be inlined. */
  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  private QuickCompiler() {}

  static <T> T during(Supplier<T> work) {
    return during(Runtime.getRuntime().availableProcessors(), work);
  }

  static <T> T during(int cores, Supplier<T> work) {
    boolean added = cores <= MOST_CORES && add();
    try {
      return work.get();
    } finally {
      if (added) {
        command("compilerDirectivesRemove");
      }
    }
  }

  private static boolean add() {
    try {
      Path file = Files.createTempFile("uiqa-compiler", ".json");
      try {
        Files.writeString(file, DIRECTIVE);
        return command("compilerDirectivesAdd", "\"" + file + "\"").contains("directives added");
      } finally {
        Files.delete(file);
      }
    } catch (IOException onlySlower) {
      return false;
    }
  }

  /** Gives the JVM's answer, which is empty where it has no such command. */
  static String command(String name, String... arguments) {
    boolean bare = arguments.length == 0;
    try {
      return String.valueOf(
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  name,
                  bare ? new Object[0] : new Object[] {arguments},
                  bare ? new String[0] : new String[] {String[].class.getName()}));
    } catch (JMException | JMRuntimeException otherJvm) {
      return "";
    }
  }
}
