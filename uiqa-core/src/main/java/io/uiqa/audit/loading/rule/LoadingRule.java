package io.uiqa.audit.loading.rule;

import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;

/** Judges one operation. */
public interface LoadingRule {
  List<LoadingRule> ALL =
      List.of(
          new NoIndicator(),
          new Stuck(),
          new NoErrorState(),
          new SubmitNotGuarded(),
          new RetryBroken(),
          new EndlessList(),
          new LayoutShift(),
          new LateIndicator(),
          new Flicker(),
          new NoTimeout(),
          new SkeletonMismatch(),
          new BlocksPage(),
          new NotAnnounced(),
          new ProgressbarUnlabelled(),
          new StaticIndicator(),
          new IndicatorClutter(),
          new FakeProgress());

  /** The browser shows its own indicator for these. */
  static List<LoadingRule> ofClassicPosts() {
    return List.of(new SubmitNotGuarded());
  }

  RuleDescription rule();

  Optional<Flaw> judge(Reading reading, Limits limits);
}
