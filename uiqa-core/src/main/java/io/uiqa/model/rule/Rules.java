package io.uiqa.model.rule;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Finds an audit's rules, so that adding one takes no entry in a list. */
public final class Rules {
  private Rules() {}

  /**
   * The rules in the package of a class, the most severe first and then by their ids.
   *
   * @param type what all of them are
   */
  public static <R extends Rule<?, ?>> List<R> beside(Class<?> member, Class<R> type) {
    try (ScanResult scan =
        new ClassGraph()
            .overrideClasspath(member.getProtectionDomain().getCodeSource().getLocation())
            .acceptPackagesNonRecursive(member.getPackageName())
            .scan(1)) {
      return scan.getResourcesWithExtension("class").getPaths().stream()
          .filter(file -> !file.contains("$") && !file.contains("-"))
          .map(file -> load(StringUtils.substringBeforeLast(file, ".").replace('/', '.'), member))
          .filter(
              found -> type.isAssignableFrom(found) && !Modifier.isAbstract(found.getModifiers()))
          .map(found -> type.cast(create(found)))
          .sorted(
              Comparator.comparing((R rule) -> rule.description().severity())
                  .thenComparing(rule -> rule.description().id()))
          .toList();
    }
  }

  private static Class<?> load(String name, Class<?> member) {
    try {
      return Class.forName(name, false, member.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name + " was listed, but does not load", e);
    }
  }

  private static Object create(Class<?> rule) {
    try {
      Constructor<?> constructor = rule.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(rule.getName() + " needs a constructor without parameters", e);
    }
  }
}
