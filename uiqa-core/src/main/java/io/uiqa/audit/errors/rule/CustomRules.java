package io.uiqa.audit.errors.rule;

import io.uiqa.api.MessageRule;
import io.uiqa.api.UiqaException;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;

/**
 * The user's own rules.
 *
 * @param fault why one of them cannot be used. Other audits run all the same, so it is told late
 */
public record CustomRules(List<ErrorRule> rules, Optional<String> fault) {

  /** The providers are made while they are iterated, as those of a service loader are. */
  public static CustomRules of(Iterable<MessageRule> providers) {
    List<ErrorRule> rules = new ArrayList<>();
    String cure =
        " Correct the class, or its line in META-INF/services/" + MessageRule.class.getName() + ".";
    try {
      for (MessageRule own : providers) {
        RuleDescription rule = ruleOf(own);
        if (Stream.concat(ErrorRule.ALL.stream(), rules.stream())
            .anyMatch(other -> other.rule().id().equals(rule.id()))) {
          throw invalid(own, "the name of " + rule.id() + " is taken. Give it another");
        }
        rules.add(new Adapter(rule, own));
      }
    } catch (UiqaException e) {
      return new CustomRules(List.copyOf(rules), Optional.of(String.valueOf(e.getMessage())));
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      return new CustomRules(
          List.copyOf(rules),
          Optional.of("A rule of your own could not be loaded: " + e.getMessage() + "." + cure));
    }
    return new CustomRules(List.copyOf(rules), Optional.empty());
  }

  private static RuleDescription ruleOf(MessageRule own) {
    if (Stream.of(own.name(), own.severity(), own.fix()).anyMatch(Objects::isNull)) {
      throw invalid(own, "name(), severity() and fix() must not return null");
    }
    if (!own.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw invalid(
          own, "'%s' is not a name. Write it like 'no-brand-names'".formatted(own.name()));
    }
    return new RuleDescription(
        "errors/" + own.name(),
        own.severity(),
        "A rule of your own: " + own.getClass().getName() + ".",
        own.fix());
  }

  private static UiqaException invalid(MessageRule own, String problem) {
    return new UiqaException("Invalid rule %s: %s.".formatted(own.getClass().getName(), problem));
  }

  private record Adapter(RuleDescription rule, MessageRule own) implements ErrorRule {
    @Override
    public Stream<Flaw> judge(Review review) {
      return review.entries().stream()
          .flatMap(
              entry ->
                  check(entry.message()).stream()
                      .flatMap(
                          problem ->
                              entry.places().stream()
                                  .map(
                                      place ->
                                          new Flaw(
                                              rule.severity(),
                                              place.said().identity(),
                                              Say.quoted(place.said()) + ": " + problem,
                                              place))));
    }

    private Optional<String> check(Message message) {
      try {
        return Objects.requireNonNull(
            own.check(message.line(), message.language(), message.kind().toString()),
            "check() returned null");
      } catch (RuntimeException | LinkageError e) {
        throw invalid(
            own, "it failed on %s with %s. Correct the class".formatted(Say.quoted(message), e));
      }
    }
  }
}
