package io.uiqa.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ShopTest {
  private final HttpClient client = HttpClient.newHttpClient();
  private final ObjectMapper json = new ObjectMapper();
  @AutoClose private final Shop sound = Shop.start(Edition.SOUND, 0);
  @AutoClose private final Shop faulty = Shop.start(Edition.FAULTY, 0);

  @Test
  void everyPageInTheSitemapLoadsAndSoDoesAllThatItRefersTo() throws Exception {
    Set<String> references = new TreeSet<>(sitemap());
    assertThat(references).hasSize(16);
    for (String path : sitemap()) {
      Document page = Jsoup.parse(get(faulty, path).body());
      assertThat(page.select("h1")).as(path).hasSize(1);
      references.addAll(page.select("[href]:not([href^=#])").eachAttr("href"));
      references.addAll(page.select("[src]").eachAttr("src"));
    }

    for (String reference : references) {
      assertThat(reference).matches("/([a-z].*)?");
      assertThat(get(faulty, reference).statusCode()).as(reference).isEqualTo(200);
    }
  }

  @Test
  void theEditionsDifferByOneStyleSheetAndOneScript() throws Exception {
    String faults =
        "<link rel=\"stylesheet\" href=\"/assets/faults.css\"><script defer"
            + " src=\"/assets/faults.js\"></script>";

    String page = get(faulty, "/delivery").body();

    assertThat(page).contains(faults);
    assertThat(page.replace(faults, "")).isEqualTo(get(sound, "/delivery").body());
  }

  @Test
  void everyProductHasItsDataPageAndPicture() throws Exception {
    JsonNode products = json.readTree(get(sound, "/api/products").body());

    assertThat(products).hasSize(8);
    for (JsonNode product : products) {
      String path = "/products/" + product.get("id");
      assertThat(json.readTree(get(sound, "/api" + path).body())).isEqualTo(product);
      assertThat(Jsoup.parse(get(sound, path).body()).select("h1").text())
          .isEqualTo(product.get("name").asText());
      assertThat(get(sound, product.get("image").asText()).body()).startsWith("<svg");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/nowhere, 404",
    "/products/99, 404",
    "/assets/none.css, 404",
    "/api/products/99, 404",
    "/api/orders, 405"
  })
  void whatCannotBeFetchedIsRefused(String path, int status) throws Exception {
    assertThat(get(sound, path).statusCode()).isEqualTo(status);
  }

  @Test
  void aCompleteOrderGetsAReference() throws Exception {
    HttpResponse<String> response =
        post(
            "/api/orders",
            """
            {"name": "A", "email": "a@example.com", "address": "1 Lane", "delivery": "express",
             "items": [{"id": 1, "quantity": 9}]}
            """);

    assertThat(response.statusCode()).isEqualTo(201);
    assertThat(json.readTree(response.body()).path("reference").asInt()).isPositive();
  }

  @Test
  void aRefusalNamesEachFieldAtFault() throws Exception {
    String order = "{\"name\": \"A\", \"items\": [{\"id\": 1, \"quantity\": 10}]}";

    assertThat(faultyFields(post("/api/orders", order)))
        .containsExactly("email", "address", "delivery", "items");
    assertThat(faultyFields(post("/api/messages", ""))).containsExactly("name", "email", "message");
  }

  @Test
  void brokenJsonIsABadRequest() throws Exception {
    assertThat(post("/api/messages", "{\"name\":").statusCode()).isEqualTo(400);
  }

  @Test
  void aPortInUseIsNamedWithTheCure() {
    int port = URI.create(sound.url()).getPort();

    assertThatThrownBy(() -> Shop.start(Edition.SOUND, port))
        .hasMessageContainingAll("port " + port, "Choose another");
  }

  private List<String> sitemap() throws Exception {
    return Jsoup.parse(get(sound, "/sitemap.xml").body(), Parser.xmlParser()).select("loc").stream()
        .map(loc -> loc.text().replace(sound.url(), ""))
        .toList();
  }

  private Iterable<String> faultyFields(HttpResponse<String> response) throws Exception {
    assertThat(response.statusCode()).isEqualTo(422);
    return json.readTree(response.body()).path("errors")::fieldNames;
  }

  private HttpResponse<String> get(Shop shop, String path) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(shop.url() + path)));
  }

  private HttpResponse<String> post(String path, String body) throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(sound.url() + path))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
