package io.uiqa.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;

/** Reads the text files that users write, as their editors save them. */
public final class TextFile {
  private TextFile() {}

  /**
   * UTF-8 or UTF-16, with or without a byte order mark. A legacy code page is refused, since
   * nothing tells which one it is.
   *
   * @throws InvalidValue with a cause that can follow the file's name and a colon
   */
  public static String read(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InvalidValue("it is a folder. Name a file");
    }
    int most = mostMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw new InvalidValue(
            "it is larger than %d MB. Check that it is the right file".formatted(mostMegabytes));
      }
      return decode(bytes);
    } catch (NoSuchFileException e) {
      throw new InvalidValue("there is no such file. Correct the path");
    } catch (AccessDeniedException e) {
      throw new InvalidValue("permission is denied. Make it readable");
    } catch (IOException e) {
      throw new InvalidValue("it cannot be read (%s). Make it readable".formatted(e.getMessage()));
    }
  }

  private static String decode(byte[] bytes) {
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean broken =
        charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    int end = text.indexOf(0);
    if (broken || end >= 0) {
      int line = 1 + StringUtils.countMatches(end < 0 ? text : text.substring(0, end), '\n');
      throw new InvalidValue("it is not UTF-8 text at line %d. Save it as UTF-8".formatted(line));
    }
    // Files that were joined have a mark at the start of each part.
    return text.replaceAll("(?m)^\uFEFF", "");
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if ((bytes[0] & 0xfe) == 0xfe) {
      return StandardCharsets.UTF_16;
    }
    if (bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
