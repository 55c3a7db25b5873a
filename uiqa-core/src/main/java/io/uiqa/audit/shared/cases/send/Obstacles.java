package io.uiqa.audit.shared.cases.send;

import io.uiqa.config.Url;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Says why a subject can get no cases, and what the user can do about that. */
final class Obstacles {
  private Obstacles() {}

  /** Empty where the search for a valid request has found one that means something. */
  static Optional<String> of(Channel channel, ValidRequest last) {
    Submission sent = last.trial().sent();
    if (last.accepted()) {
      String reason =
          channel.subject().origin() == CaseSubject.Origin.ADDRESS
              ? NotChecked.READ_BY_SCRIPT
              : "It answers with the page that any unknown address gets. Check apiBaseUrl";
      return Optional.of(reason).filter(any -> isCatchAll(channel, sent));
    }
    if (sent.answer().fate() == Answer.Fate.NOT_SENT) {
      return Optional.of(sent.answer().body());
    }
    if (sent.isAccepted()) {
      return Optional.of("Its answers do not show whether it took the input");
    }
    String objections =
        channel.objections(sent).entrySet().stream()
            .map(one -> one.getKey().last().getMatchingProperty() + quoted(one.getValue()))
            .collect(Collectors.joining(", "));
    if (!objections.isEmpty()) {
      return Optional.of(
          "The form refused each value that was tried for %s. Give one in values"
              .formatted(objections));
    }
    String cure =
        switch (sent.status()) {
          case 401, 403 -> "Give credentials in bearerToken, basicAuth, headers or login";
          case 404, 405 -> "Check apiBaseUrl, or give an existing id in values";
          default -> "Give the values that it needs in values, or as examples";
        };
    return Optional.of(
        "No valid request was accepted (%s). %s"
            .formatted(StringUtils.abbreviate(AnswerText.excerpt(sent), 160), cure));
  }

  private static String quoted(String message) {
    return message.isEmpty()
        ? ""
        : " \"" + StringUtils.abbreviate(StringUtils.normalizeSpace(message), 120) + "\"";
  }

  /** A single-page app's server answers 200 to everything. */
  private static boolean isCatchAll(Channel channel, Submission sent) {
    if (channel.subject().isForm() || !sent.answer().isHtml()) {
      return false;
    }
    Url url = sent.call().url();
    Url nowhere = new Url(url.origin(), url.path() + "/uiqa-nothing/here", "", "");
    Submission other = channel.send(Call.get(nowhere, "*/*").as(channel.credentials()), false);
    return other.answer().isSuccess() && other.answer().body().equals(sent.answer().body());
  }
}
