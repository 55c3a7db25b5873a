package io.uiqa.audit.errors.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.errors.grade.Rubric.Circumstance;
import io.uiqa.audit.shared.requests.MessageCue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RubricTest {
  private static final Rubric RUBRIC =
      new Rubric(
          new WordLists(List.of()),
          List.of("the admin", "Hoppla"),
          List.of("Oops, error 12!", "NullPointerException"),
          new Rubric.Lengths(15, 200));

  private static Marking mark(String text, Circumstance... known) {
    return RUBRIC.mark(text, "en", Set.of(known));
  }

  @ParameterizedTest
  @CsvSource({
    "Enter your first name, A",
    "Deploy failed: no response from server, BC",
    "Invalid username or password, BC",
    "Upload failed, BC",
    "An error occurred, DF",
    "Error 500, DF",
    "Ask the admin to unlock your account, D"
  })
  void messagesGetTheirGrades(String text, String grades) {
    assertThat(grades).contains(mark(text).grade().orElseThrow().name());
  }

  @Test
  void wordsMatchWhole() {
    assertThat(mark("Your badge was annulled. Ask the administrator for a capital one.").losses())
        .isEmpty();
  }

  @Test
  void aJokeCostsPointsOnlyOnASignInOrAPayment() {
    String text = "Yikes, your card was declined. Use another card.";
    assertThat(mark(text).score(Dimension.TONE)).contains(10);
    assertThat(mark(text, Circumstance.SENSITIVE).score(Dimension.TONE)).contains(3);
  }

  @Test
  void aFormatErrorMustSayWhatIsRight() {
    assertThat(mark("Enter a valid date", Circumstance.FORMAT_ERROR).score(Dimension.ACTIONABILITY))
        .contains(3);
    assertThat(mark("Enter a date like 31/12/2030", Circumstance.FORMAT_ERROR).losses()).isEmpty();
  }

  @Test
  void anApprovedMessagePassesWithOtherNumbersButALeakNever() {
    assertThat(mark("oops, error 7").grade()).contains(Grade.A);
    assertThat(mark("NullPointerException").grade()).contains(Grade.F);
  }

  @Test
  void withoutAWordListOnlyLeaksAndBannedPhrasesCount() {
    assertThat(RUBRIC.mark("Fehler", "de", Set.of()).grade()).isEmpty();
    assertThat(RUBRIC.mark("Fehler", "de", Set.of()).score(Dimension.CLARITY)).isEmpty();
    assertThat(RUBRIC.mark("Hoppla!", "de", Set.of()).banned()).containsExactly("hoppla");
    assertThat(RUBRIC.mark("Fehler ORA-00942", "de", Set.of()).grade()).contains(Grade.F);
  }

  @ParameterizedTest
  @CsvSource({
    "Enter your name, '', en",
    "Enter your name, de-CH, de",
    "Bitte geben Sie einen Namen ein, en, und",
    "名前を入力してください, en-US, und",
    "The name Zoë is taken, en, en"
  })
  void aPageThatDeclaresEnglishIsNotTakenAtItsWord(String text, String declared, String language) {
    assertThat(MessageCue.languageOf(text, declared)).isEqualTo(language);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hello undefined",
        "Error: null",
        "Total: NaN",
        "[object Object]",
        "{0} is required",
        "Hello ${name}",
        "Hello {{ name }}",
        "errors.email.required",
        "Error: auth.wrongPassword",
        "??form.error_en??",
        "field_required",
        "%s is missing"
      })
  void placeholdersAreFound(String text) {
    assertThat(Placeholders.in(text, "en")).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          HEADING | wishes.import.title                     | wishes.import.title
          HEADING | shop.basket.empty                       | shop.basket.empty
          CONTROL | button.save                             | button.save
          OTHER   | Read ??terms.link_en_US?? before you go | ??terms.link_en_US??
          LABEL   | ???plant???:                            | ???plant???
          OTHER   | !{menu.home}!                           | !{menu.home}!
          OTHER   | Welcome, null!                          | null
          OTHER   | undefined undefined                     | undefined
          OTHER   | Total: NaN €                            | NaN
          HEADING | Hello ${name}                           | ${name}
          OTHER   | You have {0} messages                   | {0}
          HEADING | john.doe                                |
          HEADING | java.util.concurrent                    |
          HEADING | shop.example.com                        |
          HEADING | my_project                              |
          LABEL   | mail.smtp.host                          |
          OTHER   | page.title                              |
          LABEL   | Allow null values                       |
          HEADING | undefined behaviour                     |
          OTHER   | Write '${name}' here                    |
          OTHER   | {{uiqa}} ${uiqa}                        |
          OTHER   | What??? Really???                       |
          OTHER   | Use {0} wherever the first value should go |
          """)
  void onAnUndisturbedPageOnlyWhatCannotBeDataCounts(
      Placeholders.Place place, String text, @Nullable String found) {
    assertThat(Placeholders.onPage(text, place, "en")).isEqualTo(Optional.ofNullable(found));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The order was annulled",
        "The ticket is null and void",
        "Name must not be null",
        "Could not reach: shop.example.com",
        "photo.large.png",
        "Use the form [A-Z]{2}",
        "No route /orders/{id}",
        "Save 20%sale",
        "Write to errors.team.one@example.com",
        "Try again.Later on"
      })
  void ordinaryTextHoldsNoPlaceholder(String text) {
    assertThat(Placeholders.in(text, "en")).isEmpty();
  }

  @Property(tries = 200, seed = "1")
  void everyLostPointOfAnyTextHasAReason(@ForAll String text, @ForAll Set<Circumstance> known) {
    Marking marking = RUBRIC.mark(text, "en", known);
    for (Dimension dimension : Dimension.values()) {
      int points = marking.score(dimension).orElse(Dimension.FULL);
      assertThat(points).isBetween(0, Dimension.FULL);
      assertThat(marking.lossesIn(dimension).isEmpty()).isEqualTo(points == Dimension.FULL);
    }
  }
}
