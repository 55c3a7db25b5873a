package io.uiqa.model.safety;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.safety.Request.Kind;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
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
}
