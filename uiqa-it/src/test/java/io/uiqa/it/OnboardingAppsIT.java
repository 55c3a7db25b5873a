package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The onboarding audit on tours that were made with no thought of uiqa. */
class OnboardingAppsIT {
  @Test
  void soundAndBrokenToursOfThreeLibrariesAreToldApart() throws Exception {
    try (ServedApp app = ServedApp.start("tours")) {
      Audited audited =
          Audited.run(
              "tours",
              Map.of(
                  "baseUrl",
                  app.url(),
                  "audits",
                  "onboarding",
                  "onboarding.maxGuides",
                  6,
                  "onboarding.screens",
                  "desktop"));

      List<String> expected =
          Stream.of("intro", "shepherd", "driver")
              .flatMap(
                  library ->
                      Stream.of("not-dismissable", "reappears", "tour-target-missing")
                          .map(rule -> "onboarding/%s on /%s-broken".formatted(rule, library)))
              .toList();
      assertThat(audited.findings())
          .map(OnboardingAppsIT::ruleAndPage)
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(audited.pages()).filteredOn(subject -> subject.startsWith("The tour")).hasSize(6);
    }
  }

  private static String ruleAndPage(JsonNode finding) {
    return finding.get("rule").asText() + " on " + finding.at("/occurrences/0/page").asText();
  }
}
