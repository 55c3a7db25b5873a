package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.config.Values;
import io.uiqa.driver.http.GuardedHttp;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import io.uiqa.model.safety.Safety;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Puts the app's data back, in the way that the parameter {@code reset} names. */
final class Reset {
  private static final int MOST_TOLD = 300;
  private final Settings settings;
  private final Safety safety;
  private final Host host;
  private final Optional<Url> url;
  private final Optional<String> command;

  /** Refuses at once what could never work. */
  Reset(Settings settings, Safety safety, Host host) {
    this.settings = settings;
    this.safety = safety;
    this.host = host;
    this.url = settings.get(Parameters.RESET_URL).map(safety.base()::resolve);
    this.command = settings.get(Parameters.RESET_COMMAND);
    if (url.isPresent() && command.isPresent()) {
      throw new UiqaException("Invalid reset: it takes a url or a command. Keep one of them.");
    }
    if (command.isEmpty() && !settings.get(Parameters.RESET_ARGUMENTS).isEmpty()) {
      throw new UiqaException("Invalid reset: arguments are for a command. Set reset.command.");
    }
    if (url.filter(own -> !safety.isApp(own)).isPresent()) {
      throw new UiqaException(
          "Invalid reset.url: %s is not the app's. Give a path under baseUrl, or add that origin to appOrigins."
              .formatted(url.get().origin()));
    }
  }

  /** Under {@code readOnly} nothing is changed, so nothing is put back. */
  boolean isSet() {
    return (url.isPresent() || command.isPresent()) && !safety.isReadOnly();
  }

  /** Returns once that is done, and throws if it fails. */
  void run() {
    host.log().info("Putting the app's data back");
    Duration patience = settings.get(Parameters.START_TIMEOUT);
    url.ifPresent(own -> post(own, patience));
    command.ifPresent(program -> execute(program, patience));
  }

  private void post(Url to, Duration patience) {
    Http http = new GuardedHttp(safety.resetting()).within(patience);
    Answer answer =
        http.send(
            new Call("POST", to, Map.of(), http.credentialsFor(to), "", StandardCharsets.UTF_8),
            false);
    // A redirect is what Spring Security answers a stranger with, so it is no sign of success.
    if (!answer.isSuccess()) {
      throw new UiqaException(
          "The reset failed: POST %s gave %s. It has to answer with 2xx within startTimeout, and gets headers, cookies, basicAuth and bearerToken, but no sign-in and no CSRF token."
              .formatted(to.path(), answer.outcome()));
    }
  }

  /** The arguments may hold a password, so no message has them. */
  private void execute(String program, Duration patience) {
    Path own = host.baseDirectory().resolve(program);
    List<String> words = new ArrayList<>(settings.get(Parameters.RESET_ARGUMENTS));
    words.add(0, program.contains("/") ? own.toString() : program);
    try {
      // A server that the command starts would keep a pipe open.
      Path output = Files.createTempFile("uiqa-reset", ".log");
      try {
        Process process =
            new ProcessBuilder(words)
                .directory(host.baseDirectory().toAbsolutePath().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        process.getOutputStream().close();
        if (!endsWithin(process, patience)) {
          throw new UiqaException(
              "The reset failed: %s did not end within %s. Let it end by itself, or raise startTimeout."
                  .formatted(program, Values.format(patience)));
        }
        if (process.exitValue() != 0) {
          String said = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
          throw new UiqaException(
              "The reset failed: %s ended with %d. Try it in %s. Its last words: %s"
                  .formatted(
                      program,
                      process.exitValue(),
                      host.baseDirectory(),
                      StringUtils.defaultIfEmpty(
                          StringUtils.right(StringUtils.normalizeSpace(said), MOST_TOLD), "none")));
        }
      } finally {
        boolean unused = output.toFile().delete();
      }
    } catch (IOException e) {
      throw new UiqaException(
          "The reset failed: %s could not be started (%s). Give the program alone in reset.command, and the rest in reset.arguments."
              .formatted(program, ExceptionUtils.getRootCause(e).getMessage()),
          e);
    }
  }

  private static boolean endsWithin(Process process, Duration patience) {
    try {
      return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }
}
