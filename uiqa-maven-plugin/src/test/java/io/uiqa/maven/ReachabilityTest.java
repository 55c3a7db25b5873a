package io.uiqa.maven;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.uiqa.model.rule.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class ReachabilityTest {
  private static final String ENTRANCES =
      "io\\.uiqa\\.((api\\.)?\\w+|maven\\.\\w+(Mojo|Configurator))|.*package-info";

  /** A feature that only its own tests call passes them, and no user ever gets it. */
  @Test
  void aGoalOrAPublicTypeLeadsToEveryClass() {
    Map<String, List<JavaClass>> unreached =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("io.uiqa")
                .stream()
                .collect(groupingBy(ReachabilityTest::outermost));
    assertThat(unreached).containsKeys("io.uiqa.Uiqa", "io.uiqa.maven.AuditMojo");
    Deque<String> next =
        new ArrayDeque<>(
            unreached.keySet().stream().filter(name -> name.matches(ENTRANCES)).toList());

    // An audit finds its rules by their package.
    unreached.values().stream()
        .flatMap(List::stream)
        .filter(type -> type.isAssignableTo(Rule.class) && type.getPackageName().endsWith(".rule"))
        .filter(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
        .forEach(rule -> next.add(outermost(rule)));

    while (!next.isEmpty()) {
      String name = next.pop();
      unreached.getOrDefault(name, List.of()).stream()
          .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
          .forEach(use -> next.add(outermost(use.getTargetClass().getBaseComponentType())));
      unreached.remove(name);
    }

    assertThat(unreached.keySet()).isEmpty();
  }

  private static String outermost(JavaClass type) {
    return StringUtils.substringBefore(type.getName(), '$');
  }
}
