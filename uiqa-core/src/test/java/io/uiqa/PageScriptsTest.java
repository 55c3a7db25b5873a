package io.uiqa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageScriptsTest {
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^(?:async function|function|const|let) (\\w+)");

  /** The scripts share one global scope, where a later function silently replaces its namesake. */
  @Test
  void noTwoScriptsDeclareTheSameName() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src", "main", "resources"))) {
      for (Path script : files.filter(file -> file.toString().endsWith(".js")).toList()) {
        DECLARATION
            .matcher(Files.readString(script))
            .results()
            .forEach(found -> names.add(found.group(1)));
      }
    }

    assertThat(names).isNotEmpty().doesNotHaveDuplicates();
  }
}
