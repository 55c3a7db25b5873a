package io.uiqa;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.run.Audits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Path MANUAL = Path.of("..", "src", "site", "markdown");

  @Test
  void theRuleReferenceIsWhatTheRulesSayOfThemselves() throws IOException {
    String reference =
        new Audits()
            .rules().stream()
                .map(
                    rule ->
                        "\n## %s\n\nSeverity: %s. %s\n\nFix: %s\n"
                            .formatted(rule.id(), rule.severity(), rule.explanation(), rule.fix())
                            .replace("<", "&lt;"))
                .collect(
                    Collectors.joining(
                        "",
                        "# Rules\n\n"
                            + "The numbers are defaults. [The gate](gate.md) says how to change a"
                            + " rule's severity or turn it off.\n",
                        ""));
    if (System.getProperty("manual.update") != null) {
      Files.writeString(MANUAL.resolve("rules.md"), reference);
    }
    assertThat(MANUAL.resolve("rules.md"))
        .as("run with -Dmanual.update to write it anew")
        .hasContent(reference);
  }

  @Test
  void everySettingIsOnItsPage() {
    assertThat(new Audits().settings())
        .isNotEmpty()
        .allSatisfy(
            setting -> {
              String[] parts = StringUtils.split(setting.name(), '.');
              String page = parts.length == 1 ? "parameters" : parts[0];
              assertThat(
                      MANUAL.resolve(
                          Map.of("login", "signing-in", "reset", "safety").getOrDefault(page, page)
                              + ".md"))
                  .content()
                  .contains("`" + parts[parts.length - 1] + "`");
            });
  }
}
