package io.uiqa.driver.http;

import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;

/**
 * Reads from the app, and from nowhere else. It rests on {@link HttpURLConnection}, which takes
 * host names with underscores, as containers have, and starts no TLS machinery for plain HTTP.
 */
public final class AppClient {
  private static final int MOST_REDIRECTS = 5;

  private final Safety safety;

  public AppClient(Safety safety) {
    this.safety = safety;
  }

  public boolean mayRead(Url url) {
    return safety.objection(Request.get(url, Request.Kind.PAGE)).isEmpty();
  }

  /** The status of the answer itself: a redirect is not followed. */
  public int status(Url url, Duration timeout) throws IOException {
    HttpURLConnection connection = connect(url, timeout);
    try {
      return connection.getResponseCode();
    } finally {
      connection.disconnect();
    }
  }

  /** The start of a document, unless it is missing or a redirect leads where uiqa must not go. */
  public Optional<byte[]> read(Url url, int mostBytes, Duration timeout) throws IOException {
    Optional<Url> next = Optional.of(url);
    for (int hop = 0; hop <= MOST_REDIRECTS && next.filter(this::mayRead).isPresent(); hop++) {
      HttpURLConnection connection = connect(next.get(), timeout);
      try {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          return Optional.of(body(connection.getInputStream(), mostBytes, timeout));
        }
        String location = connection.getHeaderField("Location");
        next =
            status / 100 == 3 && location != null ? follow(next.get(), location) : Optional.empty();
      } finally {
        connection.disconnect();
      }
    }
    return Optional.empty();
  }

  private static Optional<Url> follow(Url from, String location) throws MalformedURLException {
    return Url.parse(new URL(from.toUri().toURL(), location).toString());
  }

  /** A read time-out alone would let a server that drips its answer hold the run for ever. */
  private static byte[] body(InputStream in, int mostBytes, Duration timeout) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[16 * 1024];
    for (int count = in.read(chunk);
        count >= 0 && body.size() < mostBytes;
        count = in.read(chunk)) {
      if (System.nanoTime() - deadline > 0) {
        throw new SocketTimeoutException("The answer does not end");
      }
      body.write(chunk, 0, Math.min(count, mostBytes - body.size()));
    }
    return body.toByteArray();
  }

  private HttpURLConnection connect(Url url, Duration timeout) throws IOException {
    URL target = new URL(url.originForJava() + url.path() + url.query());
    HttpURLConnection connection =
        (HttpURLConnection)
            (url.isLoopback() ? target.openConnection(Proxy.NO_PROXY) : target.openConnection());
    if (safety.acceptsInsecureCerts() && connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(AnyCertificate.CONTEXT.getSocketFactory());
    }
    int millis = (int) Math.min(Integer.MAX_VALUE, Math.max(1, timeout.toMillis()));
    connection.setConnectTimeout(millis);
    connection.setReadTimeout(millis);
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setRequestProperty("Accept", "text/html, */*");
    safety.headersFor(url).forEach(connection::setRequestProperty);
    safety.cookiesFor(url).ifPresent(cookies -> connection.setRequestProperty("Cookie", cookies));
    return connection;
  }
}
