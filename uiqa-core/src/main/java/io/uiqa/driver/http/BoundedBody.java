package io.uiqa.driver.http;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Reads the start of a body, and gives up on one that never ends. */
final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CompletableFuture<byte[]> body = new CompletableFuture<>();
  private final int most;
  private volatile Flow.@Nullable Subscription source;
  private volatile boolean ended;

  /** What has come by the end of the time is the body, as for a stream of events. */
  BoundedBody(int most, Deadlines deadlines) {
    this.most = most;
    deadlines.watch(body, () -> body.complete(new byte[0]));
  }

  @Override
  public CompletionStage<byte[]> getBody() {
    return body.thenApply(
        ignored -> {
          Flow.Subscription open = source;
          if (!ended && open != null) {
            open.cancel();
          }
          return bytes.toByteArray();
        });
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    source = subscription;
    if (most == 0) {
      body.complete(new byte[0]);
    } else {
      subscription.request(Long.MAX_VALUE);
    }
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      byte[] chunk = new byte[Math.min(buffer.remaining(), most - bytes.size())];
      buffer.get(chunk);
      bytes.writeBytes(chunk);
    }
    if (bytes.size() >= most) {
      body.complete(new byte[0]);
    }
  }

  /** The status has come, and says more than a body that broke off. */
  @Override
  public void onError(Throwable failure) {
    onComplete();
  }

  @Override
  public void onComplete() {
    ended = true;
    body.complete(new byte[0]);
  }
}
