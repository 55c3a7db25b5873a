package io.uiqa.audit.shared.cases.api;

import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Http;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the app's documents and scripts as its main user.
 *
 * @param concurrency how many may be asked for at a time
 */
public record DocumentSource(Http client, Map<String, String> credentials, int concurrency) {
  Answer fetch(Url url, String accept) {
    return client.fetch(url, accept, credentials);
  }

  /** Each address with its answer, in their order. Few are asked for beyond those that are used. */
  Stream<Map.Entry<Url, Answer>> fetchAll(List<Url> urls, String accept) {
    Executor threads = task -> Threads.daemon("uiqa-request", task).start();
    return IntStream.iterate(0, from -> from < urls.size(), from -> from + concurrency)
        .boxed()
        .flatMap(
            from ->
                urls.stream()
                    .skip(from)
                    .limit(concurrency)
                    .map(
                        url ->
                            CompletableFuture.supplyAsync(
                                () -> Map.entry(url, fetch(url, accept)), threads))
                    .toList()
                    .stream()
                    .map(DocumentSource::await));
  }

  private static <T> T await(CompletableFuture<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Leaves out the credentials. */
  @Override
  public String toString() {
    return "the app's documents";
  }
}
