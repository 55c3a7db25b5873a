package io.uiqa.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.testing.Given;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CurlTest {
  /** Stands in for curl, and prints the body that it would send. */
  private static final String ECHO =
      "curl() { for last; do :; done; if [ \"$last\" = @- ]; then cat; else printf %s \"$last\";"
          + " fi; }\n";

  private static Call post(String body, Map<String, String> credentials) {
    return new Call(
        "POST",
        Given.url("http://127.0.0.1/lots"),
        Map.of(),
        credentials,
        body,
        StandardCharsets.UTF_8);
  }

  @Provide
  Arbitrary<String> bodies() {
    return Arbitraries.of(
            "'",
            "\"",
            "$(echo x)",
            "`echo x`",
            "\\",
            "%s",
            "-n",
            "\n",
            "\r",
            "\0",
            "\u001b[2J",
            "\u202e",
            "é",
            "😀",
            "!!",
            " ",
            "a".repeat(300),
            "-".repeat(200),
            "漢".repeat(200),
            "[1],".repeat(90))
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 100, seed = "1")
  void aShellSendsExactlyTheBodyFromOnePrintableLine(@ForAll("bodies") String body)
      throws IOException {
    String command = Curl.of(post(body, Map.of()));
    Process shell = new ProcessBuilder(List.of("sh")).start();
    try (var input = shell.getOutputStream()) {
      input.write((ECHO + command).getBytes(StandardCharsets.UTF_8));
    }

    assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .as(command)
        .isEqualTo(body);
    assertThat(command).doesNotContainPattern("[\\p{Cc}\\p{Cf}]");
  }

  @Test
  void tenMegabytesTakeOneShortLineAndNoCredentialShows() {
    String command =
        Curl.of(post(" ".repeat(10_000_000) + "{}", Map.of("Authorization", "Bearer s3cret")));

    assertThat(command).hasSizeLessThan(200).contains("Authorization: ").doesNotContain("s3cret");
  }
}
