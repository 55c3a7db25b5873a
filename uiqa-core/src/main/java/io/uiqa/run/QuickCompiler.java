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
 * Keeps HotSpot's optimising compiler from code for which it would not pay within a build. On two
 * cores it takes a seventh of the processor from a browser, and nearly half from a stream of
 * requests. A method that gets hot meanwhile keeps its quickly compiled code, but can be inlined.
 */
enum QuickCompiler {
  /** The browser does most of the work. */
  BESIDE_BROWSER("'*.*'"),
  /** The JDK's client does most of the work, and is worth compiling well. */
  BESIDE_CLIENT(
      "'io/uiqa/*.*', 'com/fasterxml/*.*', 'com/networknt/*.*', 'org/apache/commons/*.*',"
          + " 'java/util/stream/*.*', 'java/util/regex/*.*', 'java/util/Optional.*'");

  /** With more cores the compiler has one to itself. */
  private static final int MOST_CORES = 4;

  private final String directive;

  QuickCompiler(String methods) {
    directive = "[{match: [" + methods.replace('\'', '"') + "], c2: {Exclude: true}}]";
  }

  <T> T during(Supplier<T> work) {
    return during(Runtime.getRuntime().availableProcessors(), work);
  }

  <T> T during(int cores, Supplier<T> work) {
    boolean added = cores <= MOST_CORES && add();
    try {
      return work.get();
    } finally {
      if (added) {
        command("compilerDirectivesRemove");
      }
    }
  }

  private boolean add() {
    try {
      Path file = Files.createTempFile("uiqa-compiler", ".json");
      try {
        Files.writeString(file, directive);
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
