package io.uiqa.run;

import io.uiqa.log.Log;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the program around uiqa, such as Maven, provides.
 *
 * @param baseDirectory what relative paths start from
 * @param build the same for all goals of one build, and different for every other build
 * @param offline whether downloads are forbidden
 * @param command the words of the command that runs this audit again, without any finding
 */
public record Host(
    Log log, Path baseDirectory, String build, boolean offline, List<String> command) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  Host loggingTo(Log other) {
    return new Host(other, baseDirectory, build, offline, command);
  }

  /** A command that replays one finding, safe to paste into a POSIX shell. */
  String reproduce(String id) {
    return Stream.concat(command.stream(), Stream.of("-Duiqa.finding=" + id))
        .map(
            word ->
                PLAIN_WORD.matcher(word).matches()
                    ? word
                    : "'" + Log.printable(word).replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
