package io.uiqa.audit.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Observations;
import io.uiqa.audit.errors.rule.ErrorEvidence;
import io.uiqa.audit.errors.rule.ErrorRule;
import io.uiqa.audit.errors.rule.MessageReview;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.rule.Rules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The rules on the stored evidence of every fixture: the faulty pages, and their sound look-alikes.
 */
class RulesTest {
  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    return Fixture.runsOf("").stream().flatMap(RulesTest::check);
  }

  /** The pages of one run are judged together, since a message is compared with the others. */
  private static Stream<DynamicTest> check(List<Fixture> fixtures) {
    Settings defaults = new Settings(Written.NOTHING, ErrorsSettings.ALL);
    List<ErrorEvidence> evidence =
        fixtures.stream()
            .flatMap(one -> Stream.of(Fixture.STORED.read(one.name(), ErrorEvidence[].class)))
            .toList();
    ErrorFindings findings =
        new ErrorFindings(
            new MessageReview(
                evidence,
                ErrorsSettings.rubric(defaults, Path.of(".")),
                ErrorsSettings.standards(defaults)));
    Observations seen =
        new Observations(
                List.of(),
                List.of(),
                true,
                findings.sightings(Rules.beside(ErrorRule.class, ErrorRule.class)))
            .withCatalogue(findings.catalogue());
    return fixtures.stream().map(one -> dynamicTest(one.path(), () -> one.check(seen)));
  }

  @Test
  void everyRuleHasAFaultyFixture() throws IOException {
    assertThat(new ErrorsAudit().rules())
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(
            Fixture.runsOf("").stream()
                .flatMap(List::stream)
                .flatMap(fixture -> fixture.expected().stream())
                .map(expected -> "errors/" + expected.split(" ", 2)[0])
                .distinct()
                .toList());
  }
}
