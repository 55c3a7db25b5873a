package io.uiqa.model.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.config.Secret;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.text.StringEscapeUtils;

class SecretsTest {
  private static final String TOKEN = "Zk3x9QpL2vTn8RwB5yHc7Jd4";
  private static final String UUID = "3f9a1c07-e2b8-4d6a-9c35-f1e0b7d2a8c6";

  private final Secrets secrets = new Secrets();
  private final SecretSources sources = new SecretSources(secrets);

  @Provide
  Arbitrary<String> passwords() {
    return Arbitraries.strings()
        .withChars("abcXYZ019 &<>\"'\\/+=%#;é€")
        .ofMinLength(6)
        .ofMaxLength(30)
        .map(middle -> "p4" + middle + "w");
  }

  @Provide
  Arbitrary<List<UnaryOperator<String>>> encodings() {
    return Arbitraries.<UnaryOperator<String>>of(
            text -> URLEncoder.encode(text, UTF_8),
            text -> HexFormat.of().withPrefix("%").formatHex(text.getBytes(UTF_8)),
            StringEscapeUtils::escapeHtml4,
            text -> text.chars().mapToObj("&#x%x;"::formatted).collect(Collectors.joining()),
            StringEscapeUtils::escapeJson,
            StringEscapeUtils::escapeEcmaScript)
        .list()
        .ofMaxSize(2);
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of("k", "%", "%2", "%41", "&", "&amp;", "&#", "\\", "\\u00", "'", " ", "é")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 300)
  void aSecretIsMaskedHoweverItIsEscapedAndAllAroundItStays(
      @ForAll("passwords") String password,
      @ForAll("encodings") List<UnaryOperator<String>> encodings,
      @ForAll("noise") String before,
      @ForAll("noise") String after) {
    Secrets one = new Secrets();
    one.add(new Secret(password));
    String written = password;
    for (UnaryOperator<String> encoding : encodings) {
      written = encoding.apply(written);
    }
    assertThat(one.mask(before + " (" + written + ") " + after))
        .isEqualTo(before + " (***) " + after);
  }

  @Property(seed = "1", tries = 300)
  void aRandomValueIsLearnedUnderAnyName(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = new byte[16 + random.nextInt(48)];
    random.nextBytes(bytes);
    for (String value :
        List.of(
            HexFormat.of().formatHex(bytes),
            Base64.getEncoder().encodeToString(bytes),
            Base64.getUrlEncoder().encodeToString(bytes))) {
      Secrets one = new Secrets();
      new SecretSources(one).html("<input type=hidden name=k value='" + value + "'>");
      assertThat(one.mask("?k=" + URLEncoder.encode(value, UTF_8) + "&a")).isEqualTo("?k=***&a");
    }
  }

  @Example
  void theStartOfASecretIsMaskedButAWordIsLeft() {
    Stream.of(TOKEN, "password").map(Secret::new).forEach(secrets::add);
    assertThat(secrets.mask("input#password " + TOKEN.substring(0, 20) + "…"))
        .isEqualTo("input#password ***…");
  }

  @Example
  void eachSourceTellsOfItsSecrets() {
    sources.header("Set-Cookie", "a=s%3A" + TOKEN + ".c2lnbmF0dXJl; Path=/");
    sources.header("Set-Cookie", "b=q7x2m9k4z1; HttpOnly");
    sources.header("Authorization", "Bearer 1111222233334444555566");
    sources.address("/a;s=0A1B2C3D4E5F6A7B8C9D?access_token=u8n3v5c1x7z9");
    sources.html("<META name=m content=" + UUID + ">");
    assertThat(
            secrets.mask(
                TOKEN
                    + ", q7x2m9k4z1, 1111222233334444555566, 0a1b2c3d4e5f6a7b8c9d, u8n3v5c1x7z9, "
                    + UUID))
        .isEqualTo("***, ***, ***, ***, ***, ***");
  }

  @Example
  void aHugeValueIsMaskedToItsEnd() {
    byte[] bytes = new byte[30_000];
    new Random(1).nextBytes(bytes);
    String state = Base64.getEncoder().encodeToString(bytes);
    sources.html("<input type=hidden name=s value='" + state + "'>");
    assertThat(secrets.mask("s=" + URLEncoder.encode(state, UTF_8) + "&a=1"))
        .isEqualTo("s=***&a=1");
  }

  @Example
  void ordinaryValuesStay() {
    List<String> values =
        List.of(
            "en",
            "dark-high-contrast",
            "America/Argentina/Buenos_Aires",
            "2026-12-31T13:23:47Z",
            "1767187427000",
            "OrderConfirmationPageStep3",
            "ada1815@example.com",
            "/orders/" + UUID + "/edit");
    for (String value : values) {
      sources.header("Set-Cookie", "c=" + value);
      sources.html("<input type=hidden name=k value='" + value + "'>");
    }
    sources.header("Set-Cookie", "session_theme=dark-high-contrast; HttpOnly");
    assertThat(values).allSatisfy(value -> assertThat(secrets.mask(value)).isEqualTo(value));
  }

  @Example
  void theIdOfARecordStaysWhicheverIsSeenFirst() {
    String next = "507f1f77bcf86cd799439012";
    sources.address("/commits/" + TOKEN + ".diff");
    sources.html(
        Stream.of(
                "k value=" + TOKEN,
                "k value=" + UUID,
                "k value=507f1f77bcf86cd799439011",
                "orderId value=" + next)
            .map("<input type=hidden name=%s>"::formatted)
            .collect(Collectors.joining()));
    sources.address("/edit?order=" + UUID);
    String ids = String.join(" ", TOKEN, UUID, next);
    assertThat(secrets.mask(ids)).isEqualTo(ids);
  }

  @Example
  void aSessionIdIsNoRecordEvenInAPath() {
    sources.header("Set-Cookie", "a=" + TOKEN + "; HttpOnly");
    sources.address("/downloads/" + TOKEN);
    assertThat(secrets.mask("/downloads/" + TOKEN)).isEqualTo("/downloads/***");
  }

  @Example
  void aFindingKeepsItsIdUnderNewSecretsAndAnswersToItsEarlierOne() {
    sources.html("<meta name=a content=" + TOKEN + "><meta name=b content=" + UUID + ">");
    assertThat(idsOf("/a?k=" + TOKEN))
        .startsWith(idsOf("/a?k=" + UUID).get(0))
        .startsWith(idsOf("/a?k=*").get(0))
        .contains(Grouping.idOf("rule", "/a?k=" + TOKEN));
  }

  private List<String> idsOf(String cause) {
    return new Sighting("rule", Severity.MAJOR, cause, "", "", Occurrence.on("/"), null, null)
        .masked(secrets)
        .ids();
  }

  @Example
  void whatTheUserHasGivenIsToldFromWhatTheAppHasMade() {
    secrets.add(new Secret(UUID));
    sources.header("Cookie", "a=" + TOKEN + "; b=" + UUID);
    assertThat(secrets.replaceLearned(TOKEN + " " + UUID, "0")).isEqualTo("0 " + UUID);
    assertThat(secrets.maskGiven(TOKEN + " " + UUID)).isEqualTo(TOKEN + " ***");
  }
}
