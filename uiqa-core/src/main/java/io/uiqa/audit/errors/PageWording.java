package io.uiqa.audit.errors;

import io.uiqa.audit.errors.grade.Placeholders.Place;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.MessageCue;
import io.uiqa.model.experiment.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a page says, but for the code that it quotes.
 *
 * @param asksForInput whether it has a field outside its menus
 */
record PageWording(String language, boolean asksForInput, List<Text> texts) {
  private static final int LONGEST_ERROR_SCREEN = 300;

  /**
   * @param framing whether it stands in a menu, or in the site's header or footer
   */
  record Text(int key, String text, Place place, boolean framing) {}

  static PageWording of(Session session) {
    return session.call(PageContents.SCRIPT, "wordingOfPage", PageWording.class);
  }

  List<Text> content() {
    return texts.stream().filter(text -> !text.framing).toList();
  }

  /** The words of failure, where the page has next to nothing else. */
  Optional<Text> onlyFailure() {
    boolean bare =
        !asksForInput
            && content().stream().mapToInt(one -> one.text.length()).sum() <= LONGEST_ERROR_SCREEN;
    return content().stream().filter(one -> bare && MessageCue.FAILURE.isIn(one.text)).findFirst();
  }

  boolean hasLabelsOf(PageWording record) {
    Set<String> labels =
        wordsOf(
            record.content().stream()
                .filter(one -> one.place == Place.LABEL || one.text.endsWith(":")));
    return labels.size() >= 2 && wordsOf(content().stream()).containsAll(labels);
  }

  /** Whether it has the labels of a record's page, and nothing of that or any other record. */
  boolean isEmptied(PageWording record) {
    Set<String> full = wordsOf(record.content().stream());
    Set<String> own = wordsOf(content().stream());
    return hasLabelsOf(record) && full.containsAll(own) && own.size() < full.size();
  }

  private static Set<String> wordsOf(Stream<Text> texts) {
    return texts.map(one -> Message.gistOf(one.text, List.of())).collect(Collectors.toSet());
  }
}
