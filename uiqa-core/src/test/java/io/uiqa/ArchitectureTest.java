package io.uiqa;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.net.URL;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.uiqa");
  private static final List<String> PUBLIC_PACKAGES = List.of("io.uiqa", "io.uiqa.api");

  private static Stream<JavaClass> publicTypes() {
    return CORE.stream()
        .filter(type -> PUBLIC_PACKAGES.contains(type.getPackageName()))
        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
  }

  @Test
  void onlyTheBrowserPackageKnowsSelenium() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.uiqa.browser..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.openqa..")
        .check(CORE);
  }

  @Test
  void theCoreKnowsNothingOfMaven() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.codehaus.plexus..", "org.eclipse.aether..")
        .check(CORE);
  }

  @Test
  void noAuditKnowsAnother() {
    slices().matching("io.uiqa.audit.(*)..").should().notDependOnEachOther().check(CORE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void thePolicyTheGateAndTheReportsNeedNoBrowser() {
    noClasses()
        .that()
        .resideInAnyPackage("..settings..", "..safety..", "..http..", "..finding..", "..report..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.uiqa.browser..")
        .check(CORE);
  }

  @Test
  void onlyTheGuardedPackagesOpenConnections() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.uiqa.browser..", "io.uiqa.http..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(net\\.(http\\..*|.*Socket|.*URLConnection)|nio\\..*SocketChannel)")
        .orShould()
        .callMethodWhere(
            target(owner(type(URL.class))).and(target(nameMatching("open.*|getContent"))))
        .check(CORE);
  }

  @Test
  void nothingSleeps() {
    noClasses().should().callMethodWhere(target(name("sleep"))).check(CORE);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(CORE);
  }

  @Test
  void theApiStandsOnItsOwn() {
    classes()
        .that()
        .resideInAPackage("io.uiqa.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("io.uiqa.api", "java..", "org.jspecify..")
        .check(CORE);
  }

  /** A type on this list stays compatible for ever, so adding one is a decision. */
  @Test
  void thePublicTypesAreExactlyThese() {
    assertThat(publicTypes().map(JavaClass::getName))
        .containsExactlyInAnyOrder(
            "io.uiqa.Cases",
            "io.uiqa.Uiqa",
            "io.uiqa.api.InputCase",
            "io.uiqa.api.Finding",
            "io.uiqa.api.MessageRule",
            "io.uiqa.api.Outcome",
            "io.uiqa.api.Severity",
            "io.uiqa.api.UiqaException");
  }
}
