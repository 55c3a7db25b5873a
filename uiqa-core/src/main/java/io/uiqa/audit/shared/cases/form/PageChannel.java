package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Channel;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.config.Url;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Ruling;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Sends a page's request without the browser, in the browser's session and with fresh tokens. */
public final class PageChannel implements Channel {
  private static final int MOST_REDIRECTS = 5;

  private final Http client;
  private final CapturedRequest capture;
  private final FieldMapping mapping;
  private final CaseSubject subject;
  private final CookieJar jar;
  private final Map<String, String> secretHeaders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> tokens = new HashMap<>();
  private final Deque<AnswerPage> latest = new ArrayDeque<>();
  private @Nullable ReceptionReader reading;

  PageChannel(CaseSubject subject, Http client, CapturedRequest capture, FieldMapping mapping) {
    this.client = client;
    this.capture = capture;
    this.mapping = mapping;
    this.subject = subject;
    Request request = capture.request();
    this.jar = new CookieJar(request.headers().getOrDefault("cookie", ""));
    request.headers().entrySet().stream()
        .filter(header -> FieldMapping.TOKEN.matcher(header.getKey()).find())
        .forEach(header -> secretHeaders.put(header.getKey(), header.getValue()));
    client.credentialsFor(request.url()).forEach(secretHeaders::put);
    mapping.tokens().forEach(token -> tokens.put(token.name(), token.value()));
  }

  @Override
  public synchronized Map<String, String> credentials() {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(secretHeaders);
    jar.header().ifPresent(cookies -> all.put("Cookie", cookies));
    jar.csrfToken().ifPresent(token -> all.replace("x-xsrf-token", token));
    return all;
  }

  @Override
  public boolean isOfOwnRecord() {
    return capture.ruling().kind() == Ruling.Kind.OWN;
  }

  @Override
  public JsonNode dress(JsonNode input) {
    return mapping.dress(input);
  }

  @Override
  public CaseSubject subject() {
    return subject;
  }

  /** Those of the trials whose values the page keeps a user from sending, one for each field. */
  public List<SentCase> withheld(Session session, List<SentCase> trials) {
    return new PageForm(session).withheld(capture, mapping, trials);
  }

  /** A token may be good for one request, and a message may wait in the session for the next. */
  @Override
  public synchronized Submission send(Call call, boolean own) {
    if (reading == null || !tokens.isEmpty()) {
      refresh();
    }
    Answer answer = exchange(withTokens(call).as(credentials()), own);
    Submission plain = Submission.of(call, answer);
    if (!answer.isRedirect() && !(answer.isSuccess() && answer.isHtml())) {
      return plain;
    }
    Url at = call.url();
    Answer landing = answer;
    for (int hop = 0; hop < MOST_REDIRECTS && landing.isRedirect(); hop++) {
      Optional<Url> next = landing.redirect(at);
      at = next.orElse(at);
      // A form may hand over to another site, such as that of a payment.
      if (next.isEmpty() || !at.origin().equals(call.url().origin())) {
        break;
      }
      landing = exchange(Call.get(at, "text/html").as(credentials()), false);
    }
    AnswerPage page =
        AnswerPage.of(
            landing.isSuccess() ? landing.body() : "",
            answer.isRedirect() ? routeOf(at) : "",
            capture.fieldNames());
    latest.addLast(page);
    if (latest.size() > 2) {
      latest.removeFirst();
    }
    ReceptionReader reader = Objects.requireNonNull(reading);
    String said =
        reader.complaints(page).isEmpty() ? page.text() : String.join(" ", reader.complaints(page));
    Reception outcome =
        landing.status() >= 400 ? Reception.UNCLEAR : reader.judge(page, valuesOf(call));
    return new Submission(
        call,
        answer,
        outcome,
        answer.isRedirect() ? "Redirects to " + routeOf(at) + ". " + said : said,
        landing.isHtml() ? landing.body() : "");
  }

  @Override
  public synchronized boolean learn(Submission first, Submission second) {
    boolean page = second.answer().isRedirect() || second.answer().isHtml();
    return !page
        || Objects.requireNonNull(reading)
            .learn(
                latest.getFirst(),
                valuesOf(first.call()),
                latest.getLast(),
                valuesOf(second.call()));
  }

  private Answer exchange(Call call, boolean own) {
    Answer answer = client.send(call, own);
    jar.take(answer);
    return answer;
  }

  private void refresh() {
    boolean sameOrigin = capture.page().origin().equals(capture.request().url().origin());
    Answer answer =
        sameOrigin
            ? exchange(Call.get(capture.page(), "text/html").as(credentials()), false)
            : null;
    String html = answer != null && answer.isSuccess() ? answer.body() : "";
    if (reading == null) {
      reading =
          new ReceptionReader(
              AnswerPage.of(html, "", capture.fieldNames()),
              routeOf(capture.page()),
              !capture.request().writes());
    }
    Document page = Jsoup.parse(html);
    for (String name : List.copyOf(tokens.keySet())) {
      // A page's forms may each have a token of their own under one name.
      page.select("input[type=hidden]").stream()
          .filter(input -> input.attr("name").equals(name) && !input.val().isEmpty())
          .min(Comparator.comparing(input -> !sharesFields(input.closest("form"))))
          .ifPresent(input -> tokens.put(name, input.val()));
    }
  }

  private boolean sharesFields(@Nullable Element form) {
    return form != null && form.select("[name]").eachAttr("name").containsAll(capture.fieldNames());
  }

  private Call withTokens(Call call) {
    String body = call.body();
    String query = call.url().query();
    for (FieldMapping.Token token : mapping.tokens()) {
      String value = tokens.getOrDefault(token.name(), "");
      String encoded = URLEncoder.encode(value, StandardCharsets.UTF_8);
      body =
          body.replace(
              token.placeholder(),
              call.contentType().startsWith(RequestPart.FORM) ? encoded : value);
      query = query.replace(token.placeholder(), encoded);
    }
    Url url = new Url(call.url().origin(), call.url().path(), query, "");
    return new Call(call.method(), url, call.headers(), call.credentials(), body, call.charset());
  }

  private static String valuesOf(Call call) {
    return Url.decode(StringUtils.left(call.url().query() + " " + call.body(), 20_000));
  }

  /** The names in a query tell {@code ?saved} from {@code ?error}. */
  private static String routeOf(Url url) {
    String path =
        StringUtils.substringBefore(url.path(), ';').replaceAll("[^/]*(\\d|uiqa)[^/]*", "*");
    return path + url.query().replaceAll("=[^&]*", "");
  }
}
