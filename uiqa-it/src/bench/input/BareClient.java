import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Sends recorded requests with the JDK's client, set up as uiqa's is, and prints the milliseconds.
 */
final class BareClient {
  private static final int CONCURRENCY = 5;

  private BareClient() {}

  /** Takes an origin, and a file with a method, a path, a content type and a Base64 body a line. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    List<HttpRequest> requests =
        Files.readAllLines(Path.of(args[1])).stream()
            .map(line -> request(args[0], line.split("\t", -1)))
            .toList();
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .executor(Runnable::run)
            .build();
    AtomicInteger next = new AtomicInteger();
    Callable<Boolean> sender =
        () -> {
          for (int at = next.getAndIncrement(); at < requests.size(); at = next.getAndIncrement()) {
            client.send(requests.get(at), HttpResponse.BodyHandlers.ofByteArray());
          }
          return true;
        };
    ExecutorService threads = Executors.newFixedThreadPool(CONCURRENCY);
    try {
      long start = System.nanoTime();
      for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(CONCURRENCY, sender))) {
        done.get();
      }
      System.out.println((System.nanoTime() - start) / 1_000_000);
    } finally {
      threads.shutdownNow();
    }
  }

  private static HttpRequest request(String origin, String[] parts) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin + parts[1]));
    if (!parts[2].isEmpty()) {
      request.header("Content-Type", parts[2]);
    }
    return request
        .method(
            parts[0],
            parts[3].isEmpty()
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofByteArray(Base64.getDecoder().decode(parts[3])))
        .build();
  }
}
