package io.uiqa.run.serve;

import io.uiqa.api.UiqaException;
import io.uiqa.config.GridParameters;
import io.uiqa.config.Url;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/**
 * Serves a folder, by default on loopback and a free port.
 *
 * <p>The JDK's own server sets TCP_NODELAY only through a system property that it reads once for
 * the whole JVM, which belongs to the build. Without that option every small file waits 40 ms.
 */
public final class FileServer implements AutoCloseable {
  private static final int BACKLOG = 256;
  private static final int BUFFER = 64 * 1024;

  private final String host;
  private final ServerSocket listener;
  private final WebFolder folder;
  private final FileResponder responder;
  private final Set<Socket> connections = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          BasicThreadFactory.builder().namingPattern("uiqa-files-%d").daemon(true).build());

  private FileServer(WebFolder folder, InetSocketAddress address) throws IOException {
    this.host = address.getHostString();
    this.folder = folder;
    this.responder = new FileResponder(folder);
    this.listener = new ServerSocket(address.getPort(), BACKLOG, InetAddress.getByName(host));
  }

  public static FileServer serve(Path directory) {
    return serve(directory, GridParameters.SERVER_ADDRESS.fallback());
  }

  public static FileServer serve(Path directory, InetSocketAddress address) {
    if (!Files.isDirectory(directory)) {
      throw new UiqaException(
          "The webDirectory %s is not a folder. Correct the path, or build the site before uiqa runs."
              .formatted(directory));
    }
    try {
      FileServer server = new FileServer(new WebFolder(directory), address);
      server.threads.execute(server::accept);
      return server;
    } catch (IOException e) {
      throw new UiqaException(
          "Cannot serve %s: %s. Check that the build may read it and listen on %s (serverAddress)."
              .formatted(directory, e, address.getHostString()),
          e);
    }
  }

  public Url url() {
    return Url.parse("http://" + host + ":" + listener.getLocalPort() + "/").orElseThrow();
  }

  /** The URLs of the folder's HTML files, in alphabetical order. */
  public List<Url> htmlFiles() {
    return folder.htmlFiles().stream()
        .map(path -> path.replace("%", "%25").replace("?", "%3F").replace("#", "%23"))
        .flatMap(path -> Url.parse(url().origin() + path).stream())
        .toList();
  }

  public boolean hasIndex() {
    return folder.find("/").isPresent();
  }

  private void accept() {
    try {
      while (true) {
        Socket connection = listener.accept();
        connections.add(connection);
        threads.execute(() -> converse(connection));
      }
    } catch (IOException | RejectedExecutionException closed) {
      connections.forEach(FileServer::shut);
    }
  }

  private void converse(Socket connection) {
    try (connection) {
      connection.setTcpNoDelay(true);
      InputStream in = new BufferedInputStream(connection.getInputStream());
      OutputStream out = new BufferedOutputStream(connection.getOutputStream(), BUFFER);
      for (Optional<RequestHead> head = RequestHead.read(in);
          head.isPresent();
          head = RequestHead.read(in)) {
        in.skipNBytes(head.get().bodyLength());
        responder.answer(head.get(), out);
        out.flush();
        if (head.get().isLast()) {
          break;
        }
      }
    } catch (IOException hungUp) {
      // A browser drops its connections whenever it leaves a page.
    } finally {
      connections.remove(connection);
    }
  }

  @Override
  public void close() {
    threads.shutdown();
    shut(listener);
    try {
      // The port stays open until the thread that waits on it has woken.
      threads.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void shut(Closeable socket) {
    try {
      socket.close();
    } catch (IOException alreadyBroken) {
      // Nothing more can be done for it, and the others still have to close.
    }
  }
}
