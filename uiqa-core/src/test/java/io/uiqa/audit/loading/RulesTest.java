package io.uiqa.audit.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Observations;
import io.uiqa.audit.loading.rule.LoadingEvidence;
import io.uiqa.audit.loading.rule.LoadingRule;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.rule.Rules;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The rules on the stored evidence of every fixture: the faulty pages, and their sound look-alikes.
 */
class RulesTest {
  private static final List<LoadingRule> RULES = Rules.beside(LoadingRule.class, LoadingRule.class);

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    return Fixture.matching("").stream().map(one -> dynamicTest(one.path(), () -> check(one)));
  }

  private static void check(Fixture fixture) {
    List<LoadingEvidence> evidence =
        List.of(Fixture.STORED.read(fixture.name(), LoadingEvidence[].class));
    assertThat(evidence).isNotEmpty();
    LoadingFindings findings = new LoadingFindings(RULES);
    evidence.forEach(findings::add);
    fixture.check(new Observations(List.of(), List.of(), true, findings.sightings()));
  }

  @Test
  void everyRuleHasAFaultyFixture() throws IOException {
    List<String> declared =
        Fixture.matching("").stream()
            .flatMap(fixture -> fixture.expected().stream())
            .map(Fixture.Expectation::rule)
            .distinct()
            .toList();

    assertThat(new LoadingAudit().rules())
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(declared);
  }
}
