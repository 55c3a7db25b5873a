package io.uiqa.model.safety;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.safety.Request.Kind;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.text.StringEscapeUtils;

class SafetyPropertiesTest {
  private static final String APP = "http://localhost:8080/";

  private final Safety careful = new Safety(url(APP), settings());
  private final Safety readOnly = careful.readOnly();

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "a", "/", "?", "#", "%", "%2", "=", "&", "{", "}", "(", ")", "\"", "\\", " ", "é", ".",
            "query", "delete")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 200)
  void noWriteReachesAForeignOrigin(
      @ForAll("noise") String path, @ForAll("noise") String body, @ForAll Kind kind) {
    Request request =
        new Request("POST", url("http://localhost:8081/" + path), kind, Map.of(), body);
    assertThat(careful.objection(request)).isPresent();
  }

  @Property(seed = "1", tries = 200)
  void aReadOnlyCopyRefusesAllThatTheOriginalDoes(
      @ForAll("noise") String path, @ForAll("noise") String body, @ForAll boolean post) {
    Request request =
        new Request(post ? "POST" : "GET", url(APP + path), Kind.DATA, Map.of(), body);
    assertThat(careful.objection(request).isEmpty() || readOnly.objection(request).isPresent())
        .isTrue();
  }

  @Property(seed = "1", tries = 200)
  void noStringOrCommentChangesWhatAGraphQlDocumentIs(@ForAll("noise") String text) {
    String query = "# " + text + "\n{ a(s: \"" + StringEscapeUtils.escapeJson(text) + "\") }";
    assertThat(GraphQl.read(query).isQuery()).isTrue();
    assertThat(GraphQl.read(query + " mutation { add }").isQuery()).isFalse();
    assertThat(GraphQl.read(query + " mutation { add }").mutations()).containsExactly("add");
  }

  @Example
  void aHugeStringDoesNotOverflowTheStack() {
    assertThat(GraphQl.read("{ a(s: \"" + "x\\n".repeat(200_000) + "\") }").isQuery()).isTrue();
  }

  @Provide
  Arbitrary<String> nouns() {
    return Arbitraries.of("order", "note", "box", "category", "invoice");
  }

  @Property(seed = "1", tries = 200)
  void aWriteThatNamesItsOwnRecordIsRefusedInAnyEncoding(
      @ForAll("nouns") String noun,
      @ForAll @IntRange(min = 1) int id,
      @ForAll("noise") String text,
      @ForAll boolean json) {
    for (String field : List.of("id", noun + "Id", noun + "_id", noun + ".id", "ownerId")) {
      String body =
          json
              ? "{\"a\": \"%s\", \"%s\": %s}"
                  .formatted(StringEscapeUtils.escapeJson(text), field, id)
              : "a=%s&%s=%s".formatted(URLEncoder.encode(text, StandardCharsets.UTF_8), field, id);
      Request request = new Request("POST", url(APP + noun + "/save"), Kind.DATA, Map.of(), body);
      assertThat(RecordIds.namesItsSubject(request)).as(body).isEqualTo(!field.equals("ownerId"));
    }
  }

  @Property(seed = "1", tries = 100)
  void noSettingLetsAWrongPasswordOfTheUserPass(
      @ForAll("noise") String password, @ForAll boolean destructive) {
    Safety safety =
        new Safety(
            url(APP),
            settings(
                "login.page=/in",
                "login.username=ada",
                "login.password=right",
                "allowDestructive=" + destructive));
    String rest = "&password=x" + URLEncoder.encode(password, StandardCharsets.UTF_8);
    Function<String, Request> signIn =
        user ->
            new Request("POST", url(APP + "session"), Kind.DATA, Map.of(), "user=" + user + rest);
    assertThat(safety.objection(signIn.apply("Ada"))).contains(CredentialWrites.REAL_USER);
    assertThat(safety.objection(signIn.apply("uiqaabcde&surname=Ada"))).isEmpty();
    assertThat(safety.objection(signIn.apply("ada&code=uiqaabcde"))).isPresent();
  }
}
