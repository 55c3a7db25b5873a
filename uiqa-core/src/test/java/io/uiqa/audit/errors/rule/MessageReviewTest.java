package io.uiqa.audit.errors.rule;

import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.MessageRule;
import io.uiqa.api.Severity;
import io.uiqa.audit.errors.grade.Dimension;
import io.uiqa.audit.errors.grade.Grade;
import io.uiqa.audit.errors.grade.Rubric;
import io.uiqa.audit.errors.grade.WordLists;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules on evidence that no browser has gathered. */
class MessageReviewTest {
  private static final Standards DEFAULTS = new Standards(Optional.empty(), Map.of(), 200);
  private static final Rubric RUBRIC =
      new Rubric(
          new WordLists(List.of()),
          List.of("kindly"),
          List.of("Oops"),
          new Rubric.Lengths(15, 200));

  /** A form's request, whose every failure brings up the text that the function gives. */
  private static MessageReview review(
      Purpose purpose, Standards standards, Function<Provocation, String> texts) {
    Element button = new Element(1, "button", "button", "button", false, "Send", List.of());
    Action action =
        new Action(
            State.of(new Page("/", url("http://localhost/"), "/", false), Screen.DESKTOP),
            new Control(Verb.CLICK, button, purpose));
    List<Reaction> reactions =
        Provocation.FAILURES.stream()
            .map(failure -> reaction(failure, texts.apply(failure), 0))
            .toList();
    return new MessageReview(
        List.of(
            new ErrorEvidence(
                "POST /a",
                action,
                Optional.of("POST /a"),
                true,
                "",
                false,
                Set.of(),
                reactions,
                List.of())),
        RUBRIC,
        standards);
  }

  private static MessageReview review(String text) {
    return review(Purpose.SUBMIT, DEFAULTS, failure -> text);
  }

  private static Reaction reaction(Provocation failure, String text, int look) {
    Message message =
        new Message(
            text,
            Message.identityOf(text, List.of(), failure),
            Message.Kind.BANNER,
            "en",
            Set.of(Message.Trait.SURE, Message.Trait.ANNOUNCED),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty());
    return new Reaction(
        failure,
        text.isEmpty() ? List.of() : List.of(message),
        List.of(),
        look,
        Set.of(Reaction.Fact.HURTS),
        0,
        List.of(),
        "",
        Optional.empty(),
        Reaction.Aftermath.NONE,
        List.of());
  }

  @Test
  void aMessageThatNamesTheStatusIsOneEntry() {
    MessageReview review =
        review(
            Purpose.SUBMIT,
            DEFAULTS,
            failure ->
                failure.status() == 0
                    ? ""
                    : "Not saved: " + failure + " " + failure.reasonPhrase());
    assertThat(review.entries())
        .singleElement()
        .satisfies(entry -> assertThat(entry.places()).hasSize(10));
  }

  @Test
  void aFailureThatIsAlwaysSilentIsOneFlawThatListsTheStatuses() {
    assertThat(new SilentFailure().judge(review("")))
        .extracting(ErrorFlaw::message)
        .containsExactly(
            "When POST /a fails (400, 401, 403, 404, 422, 429, 500, 502, 503, 504, refused, timeout"
                + " and offline), no message says so.");
  }

  @ParameterizedTest
  @CsvSource({
    "SIGN_IN, Wrong password, true",
    "SIGN_IN, We could not sign you in, false",
    "SIGN_IN, Check your password or your connection, false",
    "SUBMIT, This voucher is invalid, true",
    "SUBMIT, That order does not exist, true",
    "SUBMIT, We could not save the order, false"
  })
  void oneTextForAllFailuresMisleadsOnlyWhereItNamesACause(
      Purpose purpose, String text, boolean misleads) {
    assertThat(new Misleading().judge(review(purpose, DEFAULTS, failure -> text)))
        .hasSize(misleads ? 1 : 0);
  }

  @Test
  void silentRequestsOfOnePageShareACauseOnlyIfTheyLeaveTheSamePage() {
    List<ErrorEvidence> loads =
        List.of(silentLoad("GET /a", 1), silentLoad("GET /b", 1), silentLoad("GET /c", 2));
    assertThat(new SilentFailure().judge(new MessageReview(loads, RUBRIC, DEFAULTS)))
        .extracting(ErrorFlaw::cause)
        .containsExactly("GET /a", "GET /a", "GET /c");
  }

  private static ErrorEvidence silentLoad(String name, int look) {
    Action load =
        Action.loading(new Page("/", url("http://localhost/"), "/", false), Screen.DESKTOP);
    return new ErrorEvidence(
        name,
        load,
        Optional.of(name),
        false,
        "",
        false,
        Set.of(),
        List.of(reaction(Provocation.STATUS_500, "", look)),
        List.of());
  }

  private static List<Severity> poor(Standards standards, String text) {
    return new PoorMessage()
        .judge(review(Purpose.SUBMIT, standards, failure -> text))
        .map(ErrorFlaw::severity)
        .distinct()
        .toList();
  }

  @Test
  void aStandardThatTheUserHasSetMakesAPoorMessageMajor() {
    String middling = "The order was not saved";
    assertThat(poor(DEFAULTS, middling)).isEmpty();
    assertThat(poor(DEFAULTS, "An error occurred")).containsExactly(Severity.MINOR);
    assertThat(poor(new Standards(Optional.of(Grade.A), Map.of(), 200), middling))
        .containsExactly(Severity.MAJOR);
    assertThat(
            poor(
                new Standards(Optional.empty(), Map.of(Dimension.ACTIONABILITY, 5), 200), middling))
        .containsExactly(Severity.MAJOR);
    assertThat(poor(DEFAULTS, "Kindly send the order again")).containsExactly(Severity.MAJOR);
    assertThat(poor(new Standards(Optional.of(Grade.A), Map.of(), 200), "Oops!")).isEmpty();
  }

  private record Own(String name, Severity severity, String fix) implements MessageRule {
    Own(String name) {
      this(name, Severity.INFO, "Be brief.");
    }

    @Override
    public Optional<String> check(String text, String language, String kind) {
      return Optional.of(text.substring(5) + " " + language + " " + kind);
    }
  }

  @Test
  void aRuleOfTheUsersJudgesEachMessageAndIsNamedWhenItFails() {
    ErrorRule own = CustomRules.of(List.of(), List.of(new Own("brief"))).rules().get(0);
    assertThat(own.description().id()).isEqualTo("errors/brief");
    assertThat(own.judge(review("Very long")).map(ErrorFlaw::message).distinct())
        .containsExactly("\"Very long\": long en banner");
    assertThatThrownBy(() -> own.judge(review("No")).toList())
        .hasMessageContainingAll("ReviewTest$Own", "failed on \"No\"");
  }

  @ParameterizedTest
  @CsvSource({"leak, the name of errors/leak is taken", "My Rule, is not a name"})
  void aRuleWithABadNameIsAFault(String name, String cause) {
    assertThat(
            CustomRules.of(List.of(new LeakedInternals()), List.of(new Own(name)))
                .fault()
                .orElseThrow())
        .contains("ReviewTest$Own", cause);
  }
}
