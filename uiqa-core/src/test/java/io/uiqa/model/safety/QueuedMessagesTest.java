package io.uiqa.model.safety;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Url;
import io.uiqa.model.map.Idempotency;
import io.uiqa.model.safety.InputTarget.Entry;
import io.uiqa.model.safety.InputTarget.EntryType;
import io.uiqa.model.safety.InputTarget.Role;
import io.uiqa.model.safety.InputTarget.Row;
import io.uiqa.testing.Given;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What the guard makes of Vaadin's messages, which say nothing of what they do. */
class QueuedMessagesTest {
  private static final Url BASE = Url.parse("http://localhost:8080/").orElseThrow();
  private static final String CLICK = "{'type':'event','node':9,'event':'click'}";
  private static final String SYNC =
      "{'type':'mSync','node':7,'property':'value','value':'Fern'},{'type':'event','node':7,'event':'change'}";
  private static final String ROWS =
      "{'type':'publishedEventHandler','templateEventMethodName':'setViewportRange'}";
  private static final String OWN_CALL =
      "{'type':'publishedEventHandler','templateEventMethodName':'ready'}";
  private static final InputTarget IN_ROW =
      target(Role.BUTTON, new Row("Fern", "Fern 3", false, true, false));
  private static final InputTarget NEW_FORM =
      target(Role.BUTTON, null, line("a", ""), line("b", ""));
  private static final InputTarget EDIT_FORM =
      target(Role.BUTTON, null, line("c", "Ada"), line("d", "King"));

  private final Safety usual = new Safety(BASE, Given.settings());
  private final Safety readOnly = usual.readOnly();
  private final VisitGuard guard = new VisitGuard(false);
  private int sent;

  QueuedMessagesTest() {
    guard.arrive(1, Optional.of(BASE));
  }

  private static Entry line(String name, String value) {
    return new Entry(name, EntryType.LINE, value, false, false, false);
  }

  private static InputTarget target(Role role, @Nullable Row row, Entry... entries) {
    return new InputTarget(
        role, "Go", "", false, null, row, false, false, List.of(entries), List.of());
  }

  private static String view(String route) {
    return "{'type':'event','event':'ui-navigate','data':{'route':'%s'}}".formatted(route);
  }

  private Request message(String calls) {
    return new Request(
        "POST",
        BASE.resolve("?v-r=uidl&v-uiId=0").orElseThrow(),
        Request.Kind.DATA,
        Map.of(),
        "{'rpc':[%s],'syncId':%d,'clientId':%<d}".formatted(calls, sent++).replace('\'', '"'));
  }

  private boolean passes(Request message, Safety safety, InputTarget... inputs) {
    Stream.of(inputs).forEach(input -> guard.turnTo(input, safety));
    return guard.judge(message, safety).objection().isEmpty();
  }

  @Test
  void aPageLoadsAndTakesValuesUnderReadOnlyButNoOrderLeaves() {
    assertThat(List.of(view("/"), ROWS, SYNC, OWN_CALL, ""))
        .allMatch(calls -> passes(message(calls), readOnly));
    assertThat(passes(message(CLICK), readOnly)).isFalse();
    assertThat(passes(message(SYNC), readOnly, NEW_FORM)).isTrue();
    assertThat(
            List.of(
                CLICK,
                OWN_CALL,
                "{'type':'channel','args':['close','3',[]]}",
                SYNC + "," + CLICK,
                view("a") + "," + CLICK,
                "]"))
        .noneMatch(calls -> passes(message(calls), readOnly, NEW_FORM));
  }

  @Test
  void aValueThatMayBeStoredAtOnceIsAWrite() {
    Entry ticked = new Entry("on", EntryType.CHECKBOX, "true", false, false, false);
    assertThat(passes(message(SYNC), readOnly, target(Role.FIELD, null, line("a", "")))).isFalse();
    assertThat(passes(message(SYNC), usual, target(Role.CHOICE, null, ticked))).isFalse();
    assertThat(passes(message(SYNC), usual, target(Role.BUTTON, null, ticked))).isFalse();
    assertThat(passes(message(SYNC), usual, EDIT_FORM)).isFalse();
    assertThat(passes(message(SYNC), usual, IN_ROW)).isFalse();
  }

  @Test
  void aClickIsJudgedByItsControl() {
    assertThat(passes(message(CLICK), usual, NEW_FORM)).isTrue();
    assertThat(passes(message(CLICK), usual, EDIT_FORM)).isFalse();
    assertThat(passes(message(CLICK), usual, IN_ROW)).isFalse();
    assertThat(passes(message(ROWS), usual, IN_ROW)).isTrue();
  }

  @Test
  void aRefusedMessageStaysRefusedWhenItIsSentAgainAfterOtherInput() {
    Request refused = message(CLICK);
    assertThat(passes(refused, usual, IN_ROW)).isFalse();
    assertThat(passes(refused, usual, NEW_FORM)).isFalse();
    assertThat(Idempotency.shareKey(refused, refused)).isTrue();
    assertThat(Idempotency.shareKey(refused, message(CLICK))).isFalse();
  }

  @Test
  void aClickThatHasWaitedDoesNotLeaveWithALaterOne() {
    assertThat(passes(message(CLICK + "," + CLICK), usual, IN_ROW, NEW_FORM)).isFalse();
  }

  @Test
  void aPageThatUiqaOpensIsNotBlamedOnTheRowThatItHasLeft() {
    Request page = Request.get(BASE.resolve("?mark=3").orElseThrow(), Request.Kind.PAGE);
    assertThat(passes(page, usual, IN_ROW)).isFalse();
    guard.open(page.url());
    assertThat(passes(page, usual)).isTrue();
    assertThat(passes(page, usual, IN_ROW)).isFalse();
  }

  @Test
  void aViewIsJudgedByItsAddress() {
    assertThat(passes(message(view("orders/17")), usual)).isTrue();
    assertThat(passes(message(view("orders/17/delete")), usual)).isFalse();
  }
}
