package io.uiqa.audit.onboarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import io.uiqa.audit.onboarding.evidence.VisitEvidence;
import io.uiqa.audit.onboarding.rule.OnboardingFault;
import io.uiqa.audit.onboarding.rule.OnboardingRule;
import io.uiqa.config.Expectation;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the rules to what each fixture declares, on the evidence that {@link FixturesTest} has
 * stored of it.
 */
class RulesTest {
  private static final List<OnboardingRule> RULES = OnboardingRule.all();

  private static Stream<OnboardingFault> judge(VisitEvidence evidence) {
    return RULES.stream().flatMap(rule -> rule.judge(evidence));
  }

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    return VisitFixture.matching("").stream()
        .map(
            fixture ->
                dynamicTest(
                    fixture.path(),
                    () -> {
                      VisitFixture.Visited visited = fixture.stored();
                      fixture.check(
                          visited.evidence().stream()
                              .flatMap(RulesTest::judge)
                              .map(fault -> fault.at(Occurrence.on(fixture.path()), null))
                              .toList(),
                          visited);
                    }));
  }

  @ParameterizedTest
  @CsvSource({
    "REVEALED, true, 7, '', 1",
    "REVEALED, true, 0, '', 0",
    "SHOWN, false, 0, '', 1",
    "SHOWN, false, 7, '', 0",
    "SENT, false, 0, event=seen, 1",
    "SENT, false, 0, event=Fern+Club, 0"
  })
  void anExpectationFailsOnlyWhereTheJourneyDiffersFromIt(
      Expectation.Kind kind, boolean beforehand, int shown, String body, int faults) {
    Expectation expected = new Expectation(kind, "", "#club", "Fern Club", "/collect");
    List<LoadEvidence.SentRequest> sent =
        List.of(new LoadEvidence.SentRequest("http://localhost/collect", body));

    assertThat(judge(new LoadEvidence.Expected("club", expected, beforehand, shown, sent)))
        .hasSize(faults);
  }

  @Test
  void everyRuleOfASinglePageHasAFaultyFixture() throws IOException {
    Stream<String> declared =
        VisitFixture.matching("").stream()
            .flatMap(fixture -> fixture.expected().stream())
            .map(expected -> "onboarding/" + StringUtils.substringBefore(expected, " "));

    assertThat(new OnboardingAudit().rules())
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(declared.distinct(), Stream.of("onboarding/expectation")).toList());
  }
}
