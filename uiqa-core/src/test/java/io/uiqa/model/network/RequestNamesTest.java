package io.uiqa.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RequestNamesTest {
  private static final RequestNames NAMES =
      new RequestNames(Url.parse("http://localhost:8080/").orElseThrow(), Set.of());

  private static String name(String method, String url, String body) {
    return NAMES.of(
        new Request(method, Url.parse(url).orElseThrow(), Request.Kind.DATA, Map.of(), body));
  }

  @Property(tries = 200, seed = "1")
  void idsPortsAndParametersAreNoPartOfAName(@ForAll long id, @ForAll int page) {
    assertThat(
            name(
                "GET",
                "http://localhost:%d/orders/%s/lines/%s?page=%d"
                    .formatted(
                        1024 + Math.floorMod(page, 60_000),
                        Long.toUnsignedString(id),
                        new java.util.UUID(id, page),
                        page),
                ""))
        .isEqualTo("GET /orders/{id}/lines/{id}");
  }

  @Property(tries = 200, seed = "1")
  void anyBodyGivesAShortName(@ForAll String body) {
    assertThat(name("POST", "http://localhost:8080/api", body))
        .startsWith("POST /api")
        .hasSizeLessThan(80);
  }

  @Test
  void operationsOnOneAddressAreToldApart() {
    assertThat(
            Stream.of(
                    "{\"operationName\":\"Orders\",\"query\":\"query Orders { orders }\"}",
                    "{\"query\":\"mutation Pay($id: ID) { pay }\"}",
                    "[{\"query\":\"{ plants { name } }\"}]",
                    "{\"jsonrpc\":\"2.0\",\"method\":\"list\"}")
                .map(body -> name("POST", "http://localhost:8080/q", body)))
        .containsExactly("POST /q (Orders)", "POST /q (Pay)", "POST /q (plants)", "POST /q (list)");
  }

  @Test
  void aPartOfThePagesAddressThatIsDataIsAnId() {
    List<String> responses = List.of("{\"plants\": [{\"slug\": \"aloe\", \"kind\": \"shop\"}]}");

    assertThat(NAMES.learn("/shop/plants/aloe", responses).slugs()).containsExactly("aloe");
  }
}
