package io.uiqa.driver.cdp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.api.UiqaException;
import io.uiqa.config.GridParameters;
import io.uiqa.config.Settings;
import io.uiqa.config.SignInParameters;
import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.driver.Shutdown;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** A Selenium Grid, or a service that speaks its protocol and passes on the DevTools socket. */
final class Grid {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A Grid keeps a request in its queue for five minutes. */
  private static final Duration QUEUE_LIMIT = Duration.ofMinutes(6);

  private static final Duration ANSWER_LIMIT = Duration.ofSeconds(20);

  private final Url url;
  private final Settings settings;
  private final HttpClient client;

  private Grid(Url url, Settings settings) {
    this.url = url;
    this.settings = settings;
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(ANSWER_LIMIT);
    this.client = (url.isLoopback() ? builder.proxy(HttpClient.Builder.NO_PROXY) : builder).build();
  }

  static Optional<Grid> of(Settings settings) {
    return settings.get(GridParameters.URL).map(url -> new Grid(url, settings));
  }

  /** How many browsers to ask for: as set, or one for each node that has room for one. */
  int sessions() {
    return settings.get(GridParameters.SESSIONS).orElseGet(this::freeNodes);
  }

  private int freeNodes() {
    String browser = capabilities(true).path("browserName").asText();
    long free =
        send("GET", "/status", "", ANSWER_LIMIT)
            .at("/value/nodes")
            .valueStream()
            .filter(node -> node.path("availability").asText().equals("UP"))
            .filter(
                node ->
                    node.path("slots")
                        .valueStream()
                        .anyMatch(
                            slot ->
                                !slot.hasNonNull("session")
                                    && slot.at("/stereotype/browserName")
                                        .asText()
                                        .equalsIgnoreCase(browser)))
            .count();
    return (int) Math.max(1, free);
  }

  RunningBrowser launch(boolean headless) {
    ObjectNode request = JSON.createObjectNode();
    request.putObject("capabilities").set("alwaysMatch", capabilities(headless));
    JsonNode answer = send("POST", "/session", request.toString(), QUEUE_LIMIT).path("value");
    if (!answer.hasNonNull("sessionId")) {
      throw new UiqaException(
          "The Grid at %s gave no browser: %s. Check that it has a free node with Chromium, Chrome or Edge, and check remoteCapabilities."
              .formatted(
                  url, withoutSecrets(answer.path("message").asText("it is no WebDriver server"))));
    }
    return new Rented(
        "/session/" + answer.path("sessionId").asText(),
        answer.at("/capabilities/se:cdp").asText());
  }

  /** A Grid's errors quote the capabilities. */
  private String withoutSecrets(String message) {
    String text = message.lines().findFirst().orElse("");
    for (SignInParameters.Named capability : settings.get(GridParameters.CAPABILITIES)) {
      text = text.replace(capability.value().text(), "***");
    }
    return StringUtils.stripEnd(StringUtils.abbreviate(text, 300), ". ");
  }

  private ObjectNode capabilities(boolean headless) {
    ObjectNode all = JSON.createObjectNode().put("browserName", "chrome");
    for (SignInParameters.Named capability : settings.get(GridParameters.CAPABILITIES)) {
      String[] path = StringUtils.split(capability.name(), '.');
      ObjectNode parent = all;
      for (int at = 0; at < path.length - 1; at++) {
        parent =
            parent.get(path[at]) instanceof ObjectNode known ? known : parent.putObject(path[at]);
      }
      put(parent, path[path.length - 1], capability.value().text());
    }
    boolean edge = all.path("browserName").asText().toLowerCase(Locale.ROOT).contains("edge");
    String vendor = edge ? "ms:edgeOptions" : "goog:chromeOptions";
    ObjectNode options =
        all.get(vendor) instanceof ObjectNode given ? given : all.putObject(vendor);
    BrowserFlags.arguments(headless).forEach(options.withArrayProperty("args")::add);
    options.set("prefs", JSON.valueToTree(BrowserFlags.PREFERENCES));
    return all;
  }

  private static void put(ObjectNode parent, String name, String value) {
    if (name.equals("args")) {
      parent.withArrayProperty(name).add(value);
    } else if (value.matches("true|false")) {
      parent.put(name, Boolean.parseBoolean(value));
    } else if (value.matches("\\d{1,9}") && !name.endsWith("Version")) {
      parent.put(name, Integer.parseInt(value));
    } else {
      parent.put(name, value);
    }
  }

  private Map<String, String> credentials() {
    return settings
        .get(GridParameters.AUTH)
        .map(
            both ->
                Map.of(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString(both.text().getBytes(UTF_8))))
        .orElse(Map.of());
  }

  private String root() {
    return url.origin() + StringUtils.stripEnd(url.path(), "/");
  }

  private JsonNode send(String method, String path, String body, Duration limit) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(root() + path))
            .timeout(limit)
            .header("Content-Type", "application/json; charset=utf-8")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    credentials().forEach(request::header);
    try {
      HttpResponse<String> response =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() == 401 || response.statusCode() == 403) {
        throw new UiqaException(
            "The Grid at %s answers %d. Set remoteAuth to its username:password."
                .formatted(url, response.statusCode()));
      }
      return JSON.readTree(response.body());
    } catch (JsonProcessingException notWebDriver) {
      return JSON.missingNode();
    } catch (IOException e) {
      throw new UiqaException(
          "The Grid at %s does not answer. Start it, or correct remoteUrl.".formatted(url), e);
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    }
  }

  /** One session. The end of the JVM gives it back too. */
  private final class Rented implements RunningBrowser {
    private final String path;
    private final String socket;
    private final Thread onExit;

    Rented(String path, String socket) {
      this.path = path;
      this.socket = socket;
      this.onExit = Shutdown.addHook("uiqa-grid-shutdown", this::giveBack);
    }

    @Override
    public DevTools connect() {
      if (socket.isEmpty()) {
        throw new UiqaException(
            "The Grid at %s offers no DevTools socket (se:cdp). Use Selenium Grid 4, with Chromium, Chrome or Edge."
                .formatted(url));
      }
      // A node often names an address that only the Grid can reach. The router passes it on.
      if (socket.endsWith(path + "/se/cdp")) {
        String router = "ws" + root().substring("http".length()).replaceFirst("/wd/hub$", "");
        return new DevTools(client, URI.create(router + path + "/se/cdp"), credentials());
      }
      return new DevTools(client, URI.create(socket), Map.of());
    }

    @Override
    public String name() {
      return "of the Grid at " + url;
    }

    @Override
    public void close() {
      giveBack();
      Shutdown.removeHook(onExit);
    }

    private void giveBack() {
      try {
        send("DELETE", path, "", ANSWER_LIMIT);
      } catch (UiqaException gone) {
        // The Grid ends an idle session by itself.
      }
    }
  }
}
