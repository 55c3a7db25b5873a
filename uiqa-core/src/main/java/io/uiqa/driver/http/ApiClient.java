package io.uiqa.driver.http;

import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Answer.Fate;
import io.uiqa.model.network.Call;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.lang3.StringUtils;

/** Sends what the safety policy lets pass. It follows no redirect and keeps no cookie. */
public final class ApiClient {
  private static final int MOST_BYTES = 2 << 20;
  private static final int MOST_DOCUMENT_BYTES = 64 << 20;
  private static final int MOST_REDIRECTS = 5;

  private final Safety safety;
  private final Duration timeout;
  private final Map<String, HttpClient> clients = new ConcurrentHashMap<>();
  private final Deadlines deadlines;

  public ApiClient(Safety safety, Duration timeout) {
    this.safety = safety;
    this.timeout = timeout;
    this.deadlines = new Deadlines(timeout);
  }

  /** Its callbacks only copy bytes, so they need no threads of their own. */
  private HttpClient clientFor(Url url) {
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run);
    if (url.isLoopback()) {
      builder.proxy(HttpClient.Builder.NO_PROXY);
    }
    if (safety.acceptsInsecureCerts()) {
      builder.sslContext(AnyCertificate.CONTEXT);
    }
    return builder.build();
  }

  /** The user's headers and cookies for a request. */
  public Map<String, String> credentialsFor(Url url) {
    Map<String, String> headers = safety.headersFor(url);
    safety.cookiesFor(url).ifPresent(cookies -> headers.put("Cookie", cookies));
    return headers;
  }

  /**
   * Sends a call, unless the safety policy objects.
   *
   * @param own whether all that it could update or delete is what uiqa has created
   */
  public Answer send(Call call, boolean own) {
    return send(call, own, MOST_BYTES);
  }

  /** Reads a document, through the redirects that stay in the app. */
  public Answer fetch(Url url, String accept, Map<String, String> credentials) {
    Url next = url;
    for (int hop = 0; ; hop++) {
      Answer answer = send(Call.get(next, accept).as(credentials), false, MOST_DOCUMENT_BYTES);
      Optional<Url> onward = redirect(next, answer).filter(safety::isApp);
      if (onward.isEmpty() || hop == MOST_REDIRECTS) {
        return answer;
      }
      next = onward.get();
    }
  }

  /** Where an answer sends the client. */
  public static Optional<Url> redirect(Url from, Answer answer) {
    return answer.isRedirect() ? resolve(from, answer.header("location")) : Optional.empty();
  }

  public static Optional<Url> resolve(Url from, String reference) {
    try {
      return Url.parse(reference)
          .or(() -> Url.parse(from.toUri().resolve(reference.replace(" ", "%20")).toString()));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private Answer send(Call call, boolean own, int mostBytes) {
    Optional<String> objection = objection(call, own);
    if (objection.isPresent()) {
      return Answer.none(Fate.NOT_SENT, objection.get(), Duration.ZERO);
    }
    long start = System.nanoTime();
    try {
      HttpRequest request = request(call);
      start = System.nanoTime();
      HttpResponse<byte[]> response =
          clients
              .computeIfAbsent(call.url().origin(), origin -> clientFor(call.url()))
              .send(request, head -> new BoundedBody(isStream(head) ? 0 : mostBytes, deadlines));
      String type = response.headers().firstValue("content-type").orElse("");
      return new Answer(
          Fate.ANSWERED,
          response.statusCode(),
          response.headers().map(),
          new String(response.body(), charsetOf(type)),
          since(start));
    } catch (IllegalArgumentException e) {
      return Answer.none(Fate.NOT_SENT, "HTTP cannot carry one of its headers", Duration.ZERO);
    } catch (HttpTimeoutException e) {
      return Answer.none(Fate.TIMED_OUT, "", since(start));
    } catch (ConnectException | UnknownHostException | SSLHandshakeException e) {
      return Answer.none(
          Fate.UNREACHABLE,
          e instanceof SSLHandshakeException
              ? "Java does not trust its certificate, and acceptInsecureCerts is not set"
              : "",
          since(start));
    } catch (IOException e) {
      return Answer.none(Fate.DROPPED, "", since(start));
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    }
  }

  private Optional<String> objection(Call call, boolean own) {
    Map<String, String> headers = new HashMap<>();
    call.headers().forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    Request request =
        new Request(call.method(), call.url(), Request.Kind.DATA, headers, call.body());
    return own ? safety.objectionToOwn(request) : safety.objection(request);
  }

  private HttpRequest request(Call call) throws UnknownHostException {
    HttpRequest.Builder request = HttpRequest.newBuilder(address(call.url())).timeout(timeout);
    call.headers().forEach(request::setHeader);
    if (safety.isApp(call.url())) {
      call.credentials()
          .forEach(
              (name, value) -> {
                String also = name.equalsIgnoreCase("cookie") ? call.headers().get(name) : null;
                request.setHeader(name, also == null ? value : value + "; " + also);
              });
    }
    return request
        .method(
            call.method(),
            call.body().isEmpty()
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofByteArray(call.body().getBytes(call.charset())))
        .build();
  }

  /** Java takes no host name with an underscore. */
  private static URI address(Url url) throws UnknownHostException {
    String origin = url.originForJava();
    if (origin.contains("_")) {
      String host = StringUtils.substringBefore(StringUtils.substringAfter(origin, "//"), ':');
      String number = InetAddress.getByName(host).getHostAddress();
      origin = origin.replace(host, number.contains(":") ? "[" + number + "]" : number);
    }
    return URI.create(origin + url.path() + url.query());
  }

  private static boolean isStream(HttpResponse.ResponseInfo head) {
    return head.headers().firstValue("content-type").orElse("").contains("event-stream");
  }

  private static Charset charsetOf(String contentType) {
    String name = StringUtils.substringAfter(contentType.toLowerCase(Locale.ROOT), "charset=");
    try {
      return name.isEmpty()
          ? StandardCharsets.UTF_8
          : Charset.forName(StringUtils.strip(name, "\"; "));
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
