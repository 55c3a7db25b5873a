package io.uiqa.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormValuesTest {
  private static final LocalDate TODAY = LocalDate.of(2030, 3, 14);
  private static final Constraints FREE = text(-1, -1, "");

  private final FormValues values = new FormValues(List.of(), 1, TODAY);

  private static Constraints text(int minLength, int maxLength, String pattern) {
    return new Constraints(true, minLength, maxLength, pattern, "", "", "", "");
  }

  private static Constraints range(Object min, Object max, Object step) {
    return new Constraints(true, -1, -1, "", min.toString(), max.toString(), step.toString(), "");
  }

  private static Field field(int key, String type, String label, Constraints constraints) {
    return holding("", key, type, label, constraints);
  }

  private static Field holding(
      String value, int key, String type, String label, Constraints constraints) {
    Field.Clues clues = new Field.Clues("", label, "", label, "");
    return new Field(key, type, clues, constraints, List.of(), value, !value.isEmpty(), false, -1);
  }

  private String valueOf(String type, String label, Constraints constraints, int attempt) {
    return values.of(List.of(field(1, type, label, constraints)), attempt).get(1);
  }

  @Provide
  Arbitrary<String> labels() {
    return Arbitraries.of(
        "", "Name", "User name", "Password", "Phone", "City", "ZIP", "Comment", "Date", "Größe");
  }

  @Provide
  Arbitrary<String> patterns() {
    Arbitrary<String> atoms =
        Arbitraries.of("[A-Z]", "[a-f0-9]", "\\d", "\\w", "-", "\\.", "(EU|US)", "[^\\s,]");
    Arbitrary<String> counts = Arbitraries.of("", "+", "{3}", "{2,5}");
    return atoms
        .flatMap(atom -> counts.map(atom::concat))
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 300)
  void aTextKeepsToItsLengths(
      @ForAll("labels") String label,
      @ForAll @IntRange(min = 1, max = 120) int least,
      @ForAll @IntRange(max = 20) int room,
      @ForAll int attempt) {
    assertThat(valueOf("text", label, text(least, least + room, ""), attempt))
        .hasSizeBetween(least, least + room)
        .doesNotEndWith(" ");
  }

  @Property(seed = "1", tries = 300)
  void aTextMatchesItsPattern(
      @ForAll("labels") String label, @ForAll("patterns") String pattern, @ForAll int attempt) {
    assertThat(valueOf("text", label, text(-1, -1, pattern), attempt)).matches(pattern);
  }

  @Property(seed = "1", tries = 300)
  void aNumberIsOnAStepWithinItsBounds(
      @ForAll @IntRange(min = -9999, max = 9999) int cents,
      @ForAll @IntRange(max = 9999) int room,
      @ForAll @IntRange(min = 1, max = 700) int stepCents,
      @ForAll int attempt) {
    BigDecimal min = BigDecimal.valueOf(cents, 2);
    BigDecimal max = BigDecimal.valueOf(cents + room, 2);
    BigDecimal step = BigDecimal.valueOf(stepCents, 2);

    BigDecimal value = new BigDecimal(valueOf("number", "Price", range(min, max, step), attempt));

    assertThat(value).isBetween(min, max);
    assertThat(value.subtract(min).remainder(step)).isZero();
  }

  @Property(seed = "1", tries = 300)
  void anEndComesAfterItsStartWithinTheBoundsOfBoth(
      @ForAll @IntRange(min = -40, max = 40) int from,
      @ForAll @IntRange(min = 1, max = 40) int days,
      @ForAll boolean endFirst,
      @ForAll int attempt) {
    LocalDate min = TODAY.plusDays(from);
    LocalDate max = min.plusDays(days);
    Field start = field(1, "date", "Arrival", range(min, max, ""));
    Field end = field(2, "date", "Until", range(min, max, ""));

    Map<Integer, String> chosen =
        values.of(endFirst ? List.of(end, start) : List.of(start, end), attempt);

    assertThat(LocalDate.parse(chosen.get(1)))
        .isAfterOrEqualTo(min)
        .isBefore(LocalDate.parse(chosen.get(2)));
    assertThat(LocalDate.parse(chosen.get(2))).isBeforeOrEqualTo(max);
  }

  @Property(seed = "1", tries = 200)
  void addressesStayInReservedDomainsAndDifferByAttempt(
      @ForAll @IntRange(min = 24, max = 90) int length, @ForAll @IntRange(max = 600) int attempt) {
    Constraints exact = text(length, length, "");

    assertThat(valueOf("email", "", exact, attempt))
        .matches("[a-z]+@example\\.com")
        .hasSize(length)
        .isEqualTo(valueOf("email", "", exact, attempt))
        .isNotEqualTo(valueOf("email", "", exact, attempt + 1));
    assertThat(URI.create(valueOf("url", "", exact, attempt))).hasHost("example.com");
  }

  @Property(seed = "1", tries = 100)
  void aFreshValueIsNotTheOneHeld(
      @ForAll("labels") String label, @ForAll @IntRange(max = 99) int attempt) {
    String held = valueOf("text", label, FREE, attempt);

    assertThat(values.freshFor(holding(held, 1, "text", label, FREE), attempt))
        .get()
        .isNotEqualTo(held);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          text; E-Mail-Adresse; \\w+@example\\.com
          text; firstName; Alex
          text; Postleitzahl; \\d{5}
          text; dd/mm/yyyy; 26/03/2030
          text; MM / YY; 03 / 3\\d
          number; Age; 30
          number; Year of birth; 1990
          date; Date of birth; 1990-05-17
          month; ''; 2030-03
          week; ''; 2030-W13
          time; ''; 10:00
          datetime-local; ''; 2030-03-26T10:00
          color; ''; #336699
          """)
  void theTypeAndTheWordsSayWhatToEnter(String type, String label, String expected) {
    assertThat(valueOf(type, label, FREE, 0)).matches(expected);
  }

  @Test
  void aPasswordSuitsItsConfirmationToo() {
    String strong = "(?=.*\\d)(?=.*[a-z])(?=.*[A-Z])[A-Za-z\\d]{20,}";
    Map<Integer, String> chosen =
        values.of(
            List.of(
                field(1, "password", "", text(-1, -1, strong)),
                field(2, "password", "", text(-1, 22, ""))),
            0);

    assertThat(chosen.get(1)).matches(strong).hasSizeLessThan(23).isEqualTo(chosen.get(2));
  }

  @Test
  void onlyAConfirmationRepeatsAnEmail() {
    Map<Integer, String> chosen =
        values.of(
            List.of(
                field(1, "email", "Send to", FREE),
                field(2, "email", "Repeat it", FREE),
                field(3, "email", "A friend's", FREE)),
            0);

    assertThat(chosen.get(1)).isEqualTo(chosen.get(2)).isNotEqualTo(chosen.get(3));
  }

  @Test
  void aStartComesBeforeTheEndThatThePageHasFilledIn() {
    List<Field> form =
        List.of(field(1, "date", "From", FREE), holding("2020-01-10", 2, "date", "To", FREE));

    assertThat(values.of(form, 0)).isEqualTo(Map.of(1, "2020-01-09", 2, "2020-01-10"));
  }

  @Test
  void whatNoHarmlessValueSuitsStaysEmpty() {
    assertThat(valueOf("email", "", text(-1, -1, ".+@corp\\.com"), 0)).isNull();
    assertThat(valueOf("number", "", range(5, 1, ""), 0)).isNull();
    assertThat(valueOf("text", "", text(60, 60, "(.*.*.*.*.*.*)*!{99999}"), 0)).isNull();
  }

  @Test
  void malformedConstraintsCountForNothing() {
    assertThat(valueOf("date", "", range("soon", "1e999", "-2"), 0)).isEqualTo("2030-03-26");
    assertThat(valueOf("text", "City", text(-1, -1, "[a-"), 0)).isEqualTo("Springfield");
  }
}
