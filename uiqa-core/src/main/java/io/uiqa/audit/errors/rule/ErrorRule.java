package io.uiqa.audit.errors.rule;

import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.stream.Stream;

/** One rule of the errors audit. */
public interface ErrorRule {
  List<ErrorRule> ALL =
      List.of(
          new LeakedInternals(),
          new SilentFailure(),
          new Misleading(),
          new PoorMessage(),
          new Placeholder(),
          new DefaultPage(),
          new Stale(),
          new InputLost(),
          new Clipped(),
          new OfflineUnexplained(),
          new NotAnnounced(),
          new Duplicate(),
          new Inconsistent(),
          new Untranslated(),
          new Slow());

  RuleDescription rule();

  Stream<Flaw> judge(Review review);
}
