package io.uiqa.audit.shared.requests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.model.leak.Leaks;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorFormatTest {
  @Test
  void aMadeUpErrorHasTheMembersOfARealOneAndInternalsOnlyInItsTrace() {
    String real =
        "{\"status\":404,\"code\":\"E1\",\"errors\":[{\"field\":\"a\",\"message\":\"Gone\"}],\"stack\":[],\"traceId\":\"a1\"}";
    String body =
        new ErrorFormat(List.of("<h1>", real), "application/json", false)
            .replyFor(Provocation.STATUS_503)
            .body();
    JsonNode made = Json.read(body);

    assertThat(made.fieldNames())
        .toIterable()
        .containsExactly("status", "code", "errors", "stack", "traceId", "trace");
    assertThat(made.get("traceId").asText()).isEqualTo("a1");
    assertThat(Leaks.in(made.get("stack").asText())).isNotEmpty();
    assertThat(made.get("status").asInt()).isEqualTo(503);
    assertThat(ErrorFormat.isEchoedIn(made.at("/errors/0/message").asText())).isTrue();
    assertThat(Leaks.in(made.get("errors").toString())).isEmpty();
    assertThat(Leaks.in(body)).isNotEmpty();
  }

  @Test
  void emptyingKeepsAllButListsAndCounts() {
    assertThat(ErrorFormat.emptied("{\"page\":{\"items\":[1],\"total\":9},\"size\":20}"))
        .contains("{\"page\":{\"items\":[],\"total\":0},\"size\":20}");
    assertThat(ErrorFormat.emptied("{\"name\":\"Ann\"}")).isEmpty();
    assertThat(ErrorFormat.emptied("<ul>")).isEmpty();
  }
}
