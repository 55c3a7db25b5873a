package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.settings.InputParameters;
import io.uiqa.settings.InvalidValue;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Setting;
import io.uiqa.settings.Settings;
import io.uiqa.settings.SignInParameters;
import io.uiqa.settings.Values;
import io.uiqa.settings.Written;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a user wrote for one goal. Whether to skip and where to record can be told even when it has
 * mistakes, since those have to be recorded too.
 */
public record Configuration(Written written) {
  private static final Pattern CREDENTIALS = Pattern.compile("//[^/]*@(?!\\{)");

  public boolean skips() {
    return lenient(Parameters.SKIP);
  }

  /** The id of the finding to replay. */
  public Optional<String> finding() {
    return lenient(Recheck.FINDING);
  }

  /** Whether a finding is named, rightly or not. */
  public boolean replays() {
    return written.at(Recheck.FINDING.name()).isPresent();
  }

  /** Where this goal records. */
  public Path outputDirectory(Path baseDirectory) {
    Path results = resultsDirectory(baseDirectory);
    return replays() ? results.resolve(Recheck.FOLDER) : results;
  }

  Path resultsDirectory(Path baseDirectory) {
    return baseDirectory.resolve(lenient(Parameters.OUTPUT_DIRECTORY)).toAbsolutePath().normalize();
  }

  boolean asksForRandomSeed() {
    return written
        .at(Parameters.SEED.name())
        .filter(seed -> seed.text().equalsIgnoreCase("random"))
        .isPresent();
  }

  Configuration withSeed(long seed) {
    return new Configuration(written.with(Parameters.SEED.name(), Long.toString(seed)));
  }

  /** The values of all settings, or an exception for the first mistake. */
  Settings checked(List<Setting<?>> known) {
    written.children().stream()
        .filter(parameter -> !holdsSecrets(parameter.name()))
        .forEach(parameter -> requireResolved(parameter.name(), parameter));
    return new Settings(written, known);
  }

  /** These check their own placeholders, without quoting the text around them. */
  private static boolean holdsSecrets(String parameter) {
    return SignInParameters.isSecret(parameter)
        || List.of("login", Parameters.JOURNEYS.name(), InputParameters.USERS.name())
            .contains(parameter);
  }

  private static void requireResolved(String parameter, Written part) {
    try {
      // The message would quote the password. The URL's own check refuses it without doing so.
      if (!CREDENTIALS.matcher(part.text()).find()) {
        Values.resolved(part.text());
      }
    } catch (InvalidValue e) {
      throw new UiqaException("Invalid " + parameter + ": " + e.getMessage() + ".", e);
    }
    part.children().forEach(child -> requireResolved(parameter, child));
  }

  private <T> T lenient(Setting<T> setting) {
    try {
      return written.at(setting.name()).map(setting.reader()).orElse(setting.fallback());
    } catch (InvalidValue reportedByChecked) {
      return setting.fallback();
    }
  }
}
