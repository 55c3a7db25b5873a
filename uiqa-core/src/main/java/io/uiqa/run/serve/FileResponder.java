package io.uiqa.run.serve;

import io.uiqa.config.Url;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;

/** Answers requests from a folder, the way that static hosts do. */
final class FileResponder {
  private final WebFolder folder;
  private final Properties mediaTypes = new Properties();

  FileResponder(WebFolder folder) throws IOException {
    this.folder = folder;
    try (InputStream in = FileResponder.class.getResourceAsStream("media-types.properties")) {
      mediaTypes.load(Objects.requireNonNull(in));
    }
  }

  void answer(RequestHead request, OutputStream out) throws IOException {
    if (!request.method().equals("GET") && !request.method().equals("HEAD")) {
      refuse(request, out, "405 Method Not Allowed", "Allow: GET, HEAD\r\n");
      return;
    }
    String path = Url.decode(request.path());
    Optional<Path> file = folder.find(path);
    if (file.isEmpty() && folder.find(path + "/").isPresent()) {
      // Relative links in an index work only from behind the slash.
      String location = "/" + StringUtils.stripStart(request.path(), "/\\") + "/" + request.query();
      refuse(request, out, "302 Found", "Location: " + location + "\r\n");
      return;
    }
    file = file.or(() -> isRoute(request) ? folder.onlyPage() : Optional.empty());
    if (file.isPresent()) {
      send(request, out, file.get());
    } else {
      refuse(request, out, "404 Not Found", "");
    }
  }

  /** A missing file or API has to stay missing, so only a browser's navigation falls back. */
  private boolean isRoute(RequestHead request) {
    return request.header("accept").contains("text/html")
        && !mediaTypes.containsKey(extension(request.path()));
  }

  private void send(RequestHead request, OutputStream out, Path file) throws IOException {
    String type = mediaTypes.getProperty(extension(file.toString()), "application/octet-stream");
    // The port is new in each run, so nothing that the browser keeps can outlive the run.
    String caching = type.contains("html") ? "no-cache" : "max-age=86400, immutable";
    writeHead(out, "200 OK", type, Files.size(file), "Cache-Control: " + caching + "\r\n");
    if (!request.method().equals("HEAD")) {
      Files.copy(file, out);
    }
  }

  private static void refuse(RequestHead request, OutputStream out, String status, String headers)
      throws IOException {
    writeHead(out, status, "text/plain", status.length(), headers);
    if (!request.method().equals("HEAD")) {
      out.write(status.getBytes(StandardCharsets.ISO_8859_1));
    }
  }

  private static void writeHead(
      OutputStream out, String status, String type, long length, String headers)
      throws IOException {
    String head =
        "HTTP/1.1 "
            + status
            + "\r\nContent-Type: "
            + type
            + "\r\nContent-Length: "
            + length
            + "\r\n"
            + headers
            + "\r\n";
    out.write(head.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String extension(String path) {
    return StringUtils.substringAfterLast(path, '.').toLowerCase(Locale.ROOT);
  }
}
