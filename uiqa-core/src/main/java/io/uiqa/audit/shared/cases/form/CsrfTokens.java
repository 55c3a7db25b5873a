package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Channel;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Gets writes to an API past its CSRF check. Where one is forbidden, it is sent again with each
 * token that the app's pages hold, and the first that passes serves from then on.
 */
public final class CsrfTokens {
  private static final Pattern NAME = Pattern.compile("(?i)[cx]srf|authenticity|verificationtoken");
  private static final int MOST_PAGES = 8;

  /** The second is Laravel's. */
  private static final Set<Integer> FORBIDDEN = Set.of(403, 419);

  private final Http client;
  private final Map<String, String> credentials;
  private final Supplier<List<Url>> pages;
  private @Nullable List<Map<String, String>> candidates;
  private volatile Optional<Map<String, String>> proven = Optional.empty();

  /**
   * @param pages where to look for a token
   */
  public CsrfTokens(Http client, Map<String, String> credentials, Supplier<List<Url>> pages) {
    this.client = client;
    this.credentials = Map.copyOf(credentials);
    this.pages = pages;
  }

  public Channel channelTo(CaseSubject subject) {
    Channel direct = new Channel.Direct(subject, client, credentials);
    return new Channel() {
      @Override
      public CaseSubject subject() {
        return subject;
      }

      @Override
      public Map<String, String> credentials() {
        return credentials;
      }

      @Override
      public Submission send(Call call, boolean own) {
        // A case with wrong credentials must not be given the right ones.
        boolean needsToken = !call.method().equals("GET") && call.credentials().equals(credentials);
        return needsToken
            ? withToken(call, dressed -> direct.send(dressed, own))
            : direct.send(call, own);
      }
    };
  }

  private Submission withToken(Call call, Function<Call, Submission> exchange) {
    Optional<Map<String, String>> known = proven;
    Submission sent = exchange.apply(known.map(call::as).orElse(call));
    if (known.isPresent() || !FORBIDDEN.contains(sent.status())) {
      return sent;
    }
    for (Map<String, String> headers : candidates()) {
      Submission again = exchange.apply(call.as(headers));
      if (again.status() > 0 && !FORBIDDEN.contains(again.status())) {
        proven = Optional.of(headers);
        return again;
      }
    }
    return sent;
  }

  private synchronized List<Map<String, String>> candidates() {
    if (candidates == null) {
      Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      given.putAll(credentials);
      CookieJar jar = new CookieJar(given.getOrDefault("Cookie", ""));
      List<Map.Entry<String, String>> tokens = new ArrayList<>();
      for (Url page : pages.get().stream().distinct().limit(MOST_PAGES).toList()) {
        if (tokens.isEmpty()) {
          Answer answer = client.send(Call.get(page, "text/html").as(given), false);
          jar.take(answer);
          jar.header().ifPresent(cookies -> given.put("Cookie", cookies));
          tokens.addAll(answer.isHtml() ? in(Jsoup.parse(answer.body())) : List.of());
        }
      }
      jar.csrfToken().ifPresent(raw -> tokens.add(Map.entry("X-XSRF-TOKEN", raw)));
      candidates =
          tokens.stream()
              .map(token -> with(given, token))
              .filter(all -> !all.equals(credentials))
              .distinct()
              .toList();
    }
    return candidates;
  }

  private static Map<String, String> with(
      Map<String, String> given, Map.Entry<String, String> token) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(given);
    all.put(token.getKey(), token.getValue());
    return all;
  }

  /** A page's token, under the header that the page names for it, or else under the usual ones. */
  private static List<Map.Entry<String, String>> in(Document page) {
    Map<String, String> held = new LinkedHashMap<>();
    for (Element tag : page.select("meta[name], input[type=hidden][name]")) {
      if (NAME.matcher(tag.attr("name")).find()) {
        held.putIfAbsent(tag.attr("name"), tag.is("meta") ? tag.attr("content") : tag.val());
      }
    }
    List<String> headers =
        held.keySet().stream()
            .filter(name -> name.matches("(?i).*header.*"))
            .findFirst()
            .map(name -> List.of(held.getOrDefault(name, "")))
            .orElse(List.of("X-CSRF-TOKEN", "X-XSRF-TOKEN"));
    return held.entrySet().stream()
        .filter(tag -> !tag.getKey().matches("(?i).*(header|param).*") && !tag.getValue().isEmpty())
        .limit(1)
        .flatMap(tag -> headers.stream().map(header -> Map.entry(header, tag.getValue())))
        .toList();
  }

  /** Leaves out the credentials. */
  @Override
  public String toString() {
    return "the app's CSRF tokens";
  }
}
