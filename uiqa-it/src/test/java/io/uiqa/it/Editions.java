package io.uiqa.it;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/**
 * A project that was audited in a faulty and a sound edition, into target/faulty and target/sound.
 *
 * <p>Its planted.txt has a line for each fault: the rules that may report it, separated by {@code
 * |}; the path of its page or operation, with {@code *} for an id; a word that the finding
 * contains, or {@code -}; and a description. A line {@code also RULES} names further rules that the
 * fault above it may break.
 */
public record Editions(File directory) {

  /** Asserts that the planted faults are found, and nothing else that is major or critical. */
  public void check() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    Invoked project = new Invoked(directory);
    checkFaulty(project.results("target/faulty"), softly);
    checkSound(project.results("target/sound"), softly);
    softly.assertAll();
  }

  private void checkFaulty(JsonNode results, SoftAssertions softly) throws IOException {
    List<Fault> planted = new ArrayList<>();
    Set<String> consequences = new HashSet<>();
    for (String line : Files.readAllLines(new File(directory, "planted.txt").toPath())) {
      String[] columns = line.strip().split("\\s+", 4);
      if (columns[0].equals("also")) {
        consequences.addAll(rules(columns[1]));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        planted.add(new Fault(rules(columns[0]), columns[1], columns[2], columns[3]));
      }
    }
    softly
        .assertThat(
            planted.stream()
                .filter(fault -> findings(results).noneMatch(fault::explains))
                .map(Fault::description))
        .as("Planted faults that were not found")
        .isEmpty();
    softly
        .assertThat(
            majors(results)
                .filter(finding -> !consequences.contains(finding.get("rule").asText()))
                .filter(finding -> planted.stream().noneMatch(fault -> fault.explains(finding)))
                .map(Editions::describe))
        .as("Findings in the faulty edition that were not planted")
        .isEmpty();
  }

  private static void checkSound(JsonNode results, SoftAssertions softly) {
    softly
        .assertThat(majors(results).map(Editions::describe))
        .as("Findings in the sound edition")
        .isEmpty();
    softly
        .assertThat(
            results
                .get("audits")
                .valueStream()
                .filter(audit -> !audit.get("status").asText().equals("nothing-to-check"))
                .filter(audit -> audit.path("checked").asInt() > 0)
                .map(audit -> audit.get("id").asText()))
        .as("Audits that checked something in the sound edition")
        .contains("negative", "boundary");
  }

  private static List<String> rules(String column) {
    return List.of(column.split("\\|"));
  }

  private static Stream<JsonNode> findings(JsonNode results) {
    return results.get("findings").valueStream();
  }

  private static Stream<JsonNode> majors(JsonNode results) {
    return findings(results)
        .filter(finding -> finding.get("severity").asText().matches("major|critical"));
  }

  private static String describe(JsonNode finding) {
    return finding.get("rule").asText() + ": " + finding.get("message").asText();
  }

  private record Fault(List<String> rules, String path, String word, String description) {

    boolean explains(JsonNode finding) {
      String text = finding.get("message").asText() + finding.get("occurrences");
      return rules.contains(finding.get("rule").asText())
          && finding.get("occurrences").valueStream().anyMatch(this::isAt)
          && (word.equals("-")
              || text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)));
    }

    /** A query, a fragment, and an operation's method and remarks do not count. */
    private boolean isAt(JsonNode occurrence) {
      String place = "([A-Z]+ )?" + Pattern.quote(path).replace("*", "\\E[^/]+\\Q") + "([?#; ].*)?";
      return occurrence.path("page").asText().matches(place)
          || occurrence.path("operation").asText().matches(place);
    }
  }
}
