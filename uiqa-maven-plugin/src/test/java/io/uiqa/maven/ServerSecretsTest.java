package io.uiqa.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.config.Written;
import io.uiqa.run.Configuration;
import java.util.List;
import java.util.Map;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.junit.jupiter.api.Test;
import org.sonatype.plexus.components.sec.dispatcher.SecDispatcherException;

class ServerSecretsTest {
  private final ServerSecrets secrets =
      new ServerSecrets(
          List.of(
              server("shop", "ada", "{sealed}"),
              server("api", "", "t0ken"),
              server("broken", "ada", "{damaged}"),
              server("empty", "ada", "")),
          new DefaultSettingsDecrypter(
              text -> {
                if (text.equals("{damaged}")) {
                  throw new SecDispatcherException("Cannot read " + text);
                }
                return text.replace("{sealed}", "opened");
              }));

  private static Server server(String id, String username, String password) {
    Server server = new Server();
    server.setId(id);
    server.setUsername(username);
    server.setPassword(password);
    return server;
  }

  private Written filled(Map<String, String> parameters) {
    return secrets.fill(new Configuration(Written.of(parameters))).written();
  }

  @Test
  void aLoginGetsWhatItLacksFromTheServer() {
    Written written =
        filled(Map.of("serverId", "shop", "login.page", "/login", "login.username", "bob"));
    assertThat(written.field("login.username")).hasValue("bob");
    assertThat(written.field("login.password")).hasValue("opened");
    assertThat(written.field("basicAuth")).isEmpty();
    assertThat(written.field("serverId")).isEmpty();
  }

  @Test
  void withoutALoginTheServerIsBasicAuthOrAToken() {
    assertThat(filled(Map.of("serverId", "shop")).field("basicAuth")).hasValue("ada:opened");
    assertThat(filled(Map.of("serverId", "api")).field("bearerToken")).hasValue("t0ken");
  }

  @Test
  void aServerThatCannotBeUsedIsAnErrorWithoutItsPassword() {
    assertThatThrownBy(() -> filled(Map.of("serverId", "shpo")))
        .hasMessageContaining("Did you mean 'shop'?");
    assertThatThrownBy(() -> filled(Map.of("serverId", "empty")))
        .hasMessageContaining("has no <password>");
    assertThatThrownBy(() -> filled(Map.of("serverId", "broken")))
        .hasMessageContainingAll("'broken'", "cannot be decrypted", "settings-security.xml")
        .hasMessageNotContaining("damaged");
  }
}
