package io.uiqa.run.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Url;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileServerTest {
  @TempDir Path folder;
  private FileServer server;

  private void serve(String... files) throws IOException {
    for (String name : files) {
      Path file = folder.resolve("site").resolve(name).normalize();
      Files.createDirectories(file.getParent());
      Files.writeString(file, "content of " + name);
    }
    server = FileServer.serve(folder.resolve("site"));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  /** A raw socket, since an HTTP client would tidy the path up. */
  private String exchange(String requests) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", server.url().toUri().getPort())) {
      socket.getOutputStream().write(requests.getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String get(String path) throws IOException {
    return exchange("GET " + path + " HTTP/1.1\r\nAccept: text/html\r\n\r\n");
  }

  @ParameterizedTest
  @CsvSource({
    "a.html,text/html",
    "a.CSS,text/css",
    "a.mjs,text/javascript",
    "a.svg,image/svg+xml",
    "a.wasm,application/wasm",
    "a.unknown,application/octet-stream"
  })
  void aFileHasItsMediaTypeAndNoCharset(String name, String type) throws IOException {
    serve(name);
    assertThat(get("/" + name + "?v=1"))
        .contains("Content-Type: " + type + "\r\n")
        .endsWith("content of " + name);
  }

  @Test
  void assetsAreCachedAndPagesAreNot() throws IOException {
    serve("index.html", "app.css");
    assertThat(get("/app.css")).contains("max-age");
    assertThat(get("/")).contains("no-cache");
  }

  @Test
  void foldersHaveAnIndexAndPagesNeedNoExtension() throws IOException {
    serve("docs/index.html", "about us+.html");
    assertThat(get("/docs/")).endsWith("docs/index.html");
    assertThat(get("//docs?a=1")).contains("302", "Location: /docs/?a=1\r\n");
    assertThat(get("/about%20us+")).endsWith("about us+.html");
    assertThat(get("/")).startsWith("HTTP/1.1 404");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../outside.txt",
        "/%2e%2e/outside.txt",
        "/..%2foutside.txt",
        "/../site-b/a.txt",
        "/link.txt",
        "/WEB-INF/web.xml",
        "/a/../WEB-INF/web.xml",
        "/meta-inf/x.txt",
        "/.env",
        "/a%00.txt"
      })
  void nothingPrivateIsServed(String path) throws IOException {
    serve("../outside.txt", "../site-b/a.txt", "WEB-INF/web.xml", "meta-inf/x.txt", ".env");
    Files.createSymbolicLink(folder.resolve("site/link.txt"), folder.resolve("outside.txt"));
    assertThat(get(path)).startsWith("HTTP/1.1 404");
  }

  @Test
  void theOnlyPageAnswersForRoutesButNotForFilesOrData() throws IOException {
    serve("index.html", "WEB-INF/view.html");
    assertThat(get("/orders/17")).endsWith("content of index.html");
    assertThat(get("/missing.html")).startsWith("HTTP/1.1 404");
    assertThat(exchange("GET /api/orders HTTP/1.1\r\nAccept: */*\r\n\r\n"))
        .startsWith("HTTP/1.1 404");
  }

  @Test
  void aFolderOfSeveralPagesHasNoFallback() throws IOException {
    serve("index.html", "b #1.htm", "node_modules/x/readme.html");
    assertThat(get("/orders/17")).startsWith("HTTP/1.1 404");
    assertThat(server.htmlFiles())
        .extracting(Url::path)
        .containsExactly("/b%20%231.htm", "/index.html");
  }

  @Test
  void oneConnectionCarriesARefusedWriteAHeadAndAGet() throws IOException {
    serve("a.txt");
    String answers =
        exchange(
            "POST /a.txt HTTP/1.1\r\n"
                + "Content-Length: 3\r\n\r\n"
                + "x=1HEAD /a.txt HTTP/1.1\r\n\r\n"
                + "GET /a.txt HTTP/1.1\r\n\r\n");
    assertThat(answers)
        .containsSubsequence("405", "200 OK", "200 OK")
        .containsOnlyOnce("content of");
  }

  @Test
  void itOutlivesNonsenseAndStopsListeningWhenClosed() throws IOException {
    serve("a.txt");
    assertThat(exchange("nonsense\r\n\r\n")).isEmpty();
    assertThat(get("/a.txt")).contains("200 OK");
    server.close();
    assertThatThrownBy(() -> get("/a.txt")).isInstanceOf(ConnectException.class);
  }

  @Test
  void aMissingFolderIsOneClearError() {
    assertThatThrownBy(() -> FileServer.serve(folder.resolve("dist")))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("webDirectory", "dist", "Correct the path");
  }
}
