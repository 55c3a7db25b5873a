package io.uiqa.audit.errors.evidence;

import io.uiqa.model.finding.Picture;
import io.uiqa.model.leak.Leak;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What one provocation did.
 *
 * @param texts all that the page newly shows and the undisturbed page does not, messages or not
 * @param look a hash of all the texts that the page ends up with
 * @param delay for how many milliseconds after its cause no message had shown yet
 * @param responses those with an error status that the server itself sent
 * @param injected the response that uiqa made up, or what it did instead
 * @param picture of the page, where no message has one or fields were emptied
 */
public record Trial(
    Provocation provocation,
    List<Message> messages,
    List<String> texts,
    int look,
    Set<Fact> facts,
    long delay,
    List<Response> responses,
    String injected,
    Optional<Picture> picture,
    Aftermath aftermath) {

  /** How the page compares with the undisturbed one. */
  public enum Fact {
    /** The user does not get what they asked for. */
    HURTS,
    /** All that they go without is a line or two in a side column. */
    ASIDE,
    /** It shows what it shows when the list is empty. */
    LOOKS_EMPTY,
    /** It shows what it shows on success. */
    LOOKS_SUCCESSFUL,
    ASKS_TO_SIGN_IN,
    /** The server has drawn the page anew. */
    NEW_DOCUMENT,
    /** The look of a field changed, or the button is disabled. */
    FIELD_MARKED,
    /** The browser shows its own error page. */
    BROWSERS_PAGE,
    /** It shows one of the app's ordinary pages. */
    OTHER_PAGE
  }

  /**
   * A real error response.
   *
   * @param request such as {@code GET /orders/{id}}
   * @param stockPageOf the server whose stock page it is, if the user gets to see it
   */
  public record Response(
      String request, int status, String body, List<Leak> leaks, Optional<String> stockPageOf) {}

  /**
   * What became of the form.
   *
   * @param wiped the labels of the fields that lost what was typed
   * @param untilSubmit the messages that outlast the correction of the input
   * @param beyondSubmit those that also outlast sending it
   */
  public record Aftermath(
      List<String> wiped, List<Message> untilSubmit, List<Message> beyondSubmit) {
    public static final Aftermath NONE = wiping(List.of());

    /** One in which no message outlasts a correction. */
    public static Aftermath wiping(List<String> wiped) {
      return new Aftermath(wiped, List.of(), List.of());
    }
  }

  /** Of a request that uiqa made itself, with no page to show anything. */
  public static Trial ofResponses(Provocation provocation, List<Response> responses) {
    return new Trial(
        provocation,
        List.of(),
        List.of(),
        0,
        Set.of(),
        0,
        responses,
        "",
        Optional.empty(),
        Aftermath.NONE);
  }

  /** For a take that has no undisturbed one to be compared with. */
  public Trial withoutTexts() {
    return new Trial(
        provocation,
        messages,
        List.of(),
        look,
        facts,
        delay,
        responses,
        injected,
        picture,
        aftermath);
  }

  /** Whether the page meets both in the same way. */
  public boolean isLike(Trial other) {
    return provocation == other.provocation
        && facts.equals(other.facts)
        && identities().equals(other.identities());
  }

  private List<String> identities() {
    return messages.stream().map(Message::identity).toList();
  }

  public boolean has(Fact fact) {
    return facts.contains(fact);
  }

  public List<Message> sureMessages() {
    return messages.stream().filter(message -> message.is(Message.Trait.SURE)).toList();
  }

  public Optional<String> stockPageOf() {
    return responses.stream().flatMap(response -> response.stockPageOf().stream()).findFirst();
  }

  /** The raw response behind its messages, if there was one. */
  public Optional<String> response() {
    return Optional.of(injected)
        .filter(text -> !text.isEmpty())
        .or(() -> responses.stream().findFirst().map(real -> real.status() + " " + real.body()));
  }

  public Trial wiping(List<String> wiped, Picture screen) {
    return new Trial(
        provocation,
        messages,
        texts,
        look,
        facts,
        delay,
        responses,
        injected,
        Optional.of(screen),
        Aftermath.wiping(wiped));
  }

  public Trial with(Aftermath next) {
    return new Trial(
        provocation, messages, texts, look, facts, delay, responses, injected, picture, next);
  }
}
