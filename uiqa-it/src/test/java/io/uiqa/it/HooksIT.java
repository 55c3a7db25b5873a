package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** maven-invoker passes a project on its exit codes alone when no script is named, or found. */
class HooksIT {
  @ParameterizedTest
  @ValueSource(strings = {"target/it", "target/it-one-framework", "target/it-newest-maven"})
  void everyBuildWasJudgedByItsScript(Path clones) throws IOException {
    List<Path> logs;
    try (Stream<Path> projects = Files.list(clones)) {
      logs = projects.map(project -> project.resolve("build.log")).filter(Files::exists).toList();
    }

    assertThat(logs).isNotEmpty();
    for (Path log : logs) {
      assertThat(Files.readString(log))
          .withFailMessage("No verify.groovy ran for %s", log.getParent())
          .contains("Running post-build script");
    }
  }
}
