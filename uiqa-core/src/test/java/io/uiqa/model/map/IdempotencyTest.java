package io.uiqa.model.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdempotencyTest {
  private static Request post(Map<String, String> headers, String body) {
    return new Request(
        "POST",
        Url.parse("http://localhost/orders").orElseThrow(),
        Request.Kind.DATA,
        headers,
        body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"idempotency-key", "x-shop-idempotency-id", "x-request-id"})
  void aKeyInAHeaderCountsOnlyWhenItIsRepeated(String name) {
    Request first = post(Map.of(name, "a1"), "");

    assertThat(Idempotency.shareKey(first, post(Map.of(name, "a1"), ""))).isTrue();
    assertThat(Idempotency.shareKey(first, post(Map.of(name, "b2"), ""))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"idempotencyKey\": \"%s\"}", "name=Ada&submission_id=%s"})
  void soDoesOneInTheBody(String body) {
    Request first = post(Map.of(), body.formatted("a1"));

    assertThat(Idempotency.shareKey(first, post(Map.of(), body.formatted("a1")))).isTrue();
    assertThat(Idempotency.shareKey(first, post(Map.of(), body.formatted("b2")))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"name\": \"Ada\"}", "{\"requestId\": null}"})
  void equalRequestsWithNoKeyShareNone(String body) {
    assertThat(Idempotency.shareKey(post(Map.of(), body), post(Map.of(), body))).isFalse();
  }
}
