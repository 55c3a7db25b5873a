package io.uiqa.maven;

import io.uiqa.api.UiqaException;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.Setting;
import io.uiqa.config.SignInParameters;
import io.uiqa.config.Spelling;
import io.uiqa.config.Written;
import io.uiqa.run.Configuration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;

/**
 * Puts the user name and password of a {@code <server>} in settings.xml where the core reads them.
 */
record ServerSecrets(List<Server> servers, SettingsDecrypter decrypter) {

  /** The configuration with the secrets in place of {@code serverId}. What it sets itself stays. */
  Configuration fill(Configuration configuration) {
    String parameter = SignInParameters.SERVER_ID.name();
    Optional<String> id = configuration.written().at(parameter).map(Written::text);
    if (id.isEmpty()) {
      return configuration;
    }
    Server server = decrypted(find(id.get()));
    String username = Objects.toString(server.getUsername(), "");
    String password = Objects.toString(server.getPassword(), "");
    if (password.isEmpty()) {
      throw new UiqaException(
          "The <server> '%s' in settings.xml has no <password>. Put the password or token there."
              .formatted(id.get()));
    }
    Written written = configuration.written().with(parameter, "");
    if (written.at("login").filter(ServerSecrets::isSet).isPresent()) {
      written = fallBack(written, SignInParameters.USERNAME, username);
      return new Configuration(fallBack(written, SignInParameters.PASSWORD, password));
    }
    return new Configuration(
        username.isEmpty()
            ? fallBack(written, SignInParameters.BEARER_TOKEN, password)
            : fallBack(written, SignInParameters.BASIC_AUTH, username + ":" + password));
  }

  private static boolean isSet(Written group) {
    return group.children().stream().anyMatch(field -> !field.text().isEmpty());
  }

  private static Written fallBack(Written written, Setting<?> setting, String value) {
    return written.at(setting.name()).isPresent() ? written : written.with(setting.name(), value);
  }

  private Server find(String id) {
    if (servers.isEmpty()) {
      throw new UiqaException(
          "Invalid serverId: settings.xml has no <server>. Add one with the <id> '%s', a <username> and a <password>."
              .formatted(id));
    }
    List<String> ids = servers.stream().map(Server::getId).toList();
    try {
      return servers.get(ids.indexOf(Spelling.require("<server> of settings.xml", id, ids)));
    } catch (InvalidValue e) {
      throw new UiqaException("Invalid serverId: " + e.getMessage(), e);
    }
  }

  private Server decrypted(Server server) {
    SettingsDecryptionResult result =
        decrypter.decrypt(new DefaultSettingsDecryptionRequest(server));
    // A failure leaves the encrypted text in place, and its message may quote it.
    if (!result.getProblems().isEmpty()) {
      throw new UiqaException(
          "The password of the <server> '%s' in settings.xml cannot be decrypted. Check the master password in settings-security.xml, and encrypt it again with mvn --encrypt-password."
              .formatted(server.getId()));
    }
    return result.getServer();
  }
}
