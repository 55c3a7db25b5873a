package io.uiqa.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.UiqaException;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.TextFile;
import io.uiqa.model.finding.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The file of the accepted findings. One that cannot be read whole is refused and left as it is.
 */
public record BaselineFile(Path path) {
  private static final int MOST_MEGABYTES = 50;
  private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7})( |$)");

  /** Empty when there is no such file. */
  public Optional<Baseline> read() {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    try {
      return Optional.of(parse(TextFile.read(path, MOST_MEGABYTES)));
    } catch (InvalidValue e) {
      throw refused(String.valueOf(e.getMessage()));
    }
  }

  public void write(Baseline baseline) {
    try {
      // Replacing a link would leave the file that it leads to as it was.
      AtomicFile.replace(Files.exists(path) ? path.toRealPath() : path, JsonFormat.write(baseline));
    } catch (IOException e) {
      throw new UiqaException(
          "Cannot write the baseline %s: %s. Set baselineFile to a file that can be written."
              .formatted(path, AtomicFile.reason(e)),
          e);
    }
  }

  private static String placeOf(JsonProcessingException e) {
    List<JsonMappingException.Reference> steps =
        e instanceof JsonMappingException known ? known.getPath() : List.of();
    return steps.stream()
        .map(step -> step.getIndex() < 0 ? step.getFieldName() : String.valueOf(step.getIndex()))
        .collect(Collectors.joining("/", "/", ""));
  }

  private Baseline parse(String content) {
    String cure = "Correct it, or restore it from version control";
    if (CONFLICT.matcher(content).find()) {
      throw refused(
          "it has the marks of a merge conflict",
          "Keep the entries of both sides, or keep one side and accept the findings again");
    }
    JsonNode tree;
    try {
      tree =
          JsonFormat.MAPPER
              .reader()
              .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
              .readTree(content);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw refused("it is not valid JSON" + line, cure);
    }
    JsonNode version = tree.path("schemaVersion");
    if (version.isInt() && version.intValue() > Baseline.SCHEMA_VERSION) {
      throw refused(
          "it has schemaVersion %d, and this uiqa reads up to %d"
              .formatted(version.intValue(), Baseline.SCHEMA_VERSION),
          "Use the uiqa version that wrote it, or a later one");
    }
    if (!version.isInt() || version.intValue() < 1 || !tree.path("findings").isArray()) {
      throw refused("it lacks a whole number as schemaVersion, or a list as findings", cure);
    }
    if (tree.has("audits")) {
      throw refused("it holds the results of a run", "Let the baseline goal write the file");
    }
    Baseline baseline;
    try {
      baseline = JsonFormat.MAPPER.treeToValue(tree, Baseline.class);
    } catch (JsonProcessingException e) {
      throw refused("the value at %s has the wrong form".formatted(placeOf(e)), cure);
    }
    Optional<String> missing = JsonFormat.missingField(baseline);
    if (missing.isPresent()) {
      throw refused("an entry lacks '%s'".formatted(missing.get()), cure);
    }
    return baseline;
  }

  private UiqaException refused(String why, String cure) {
    return refused(why + ". " + cure);
  }

  private UiqaException refused(String whyAndCure) {
    return new UiqaException("The baseline %s cannot be used: %s.".formatted(path, whyAndCure));
  }
}
