package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.wire.PageUpdate;
import io.uiqa.model.wire.WireFormat;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Sends a page's request without the browser, in the browser's session and with fresh tokens. */
final class ReplayedDelivery implements Delivery {
  private final HttpVisitor visitor;
  private final CapturedRequest capture;
  private final FieldMapping mapping;
  private final Map<String, String> tokens = new HashMap<>();
  private String form = "";
  private boolean isFormStale = true;

  ReplayedDelivery(HttpVisitor visitor, CapturedRequest capture, FieldMapping mapping) {
    this.visitor = visitor;
    this.capture = capture;
    this.mapping = mapping;
    mapping.tokens().forEach(token -> tokens.put(token.name(), token.value()));
  }

  /** A token may be good for one request, and a message may wait in the session for the next. */
  @Override
  public synchronized Delivered deliver(JsonNode input, Call written, boolean own) {
    if (isFormStale) {
      reopen();
    }
    Call call = capture.charset().encode(written);
    Answer answer = visitor.send(renewed(call), own);
    Optional<PageUpdate> update = WireFormat.updateIn(answer.body());
    boolean isPage =
        answer.isRedirect() || (answer.isSuccess() && (answer.isHtml() || update.isPresent()));
    isFormStale = !tokens.isEmpty() || (capture.request().writes() && (isPage || answer.isHtml()));
    if (!isPage) {
      return new Delivered(call, answer, update, Optional.empty());
    }
    Optional<Url> onward =
        update
            .flatMap(PageUpdate::redirect)
            .flatMap(call.url()::resolve)
            .or(() -> answer.redirect(call.url()));
    if (onward.isEmpty()) {
      String after = update.map(known -> known.appliedTo(form)).orElse(answer.body());
      return new Delivered(
          call, answer, update, Optional.of(new Delivered.Change(form, after, "")));
    }
    HttpVisitor.Landing end = visitor.follow(onward.get(), answer);
    String after = end.answer().isSuccess() ? end.answer().body() : "";
    return new Delivered(
        call,
        end.answer().status() >= 500 ? end.answer() : answer,
        update,
        Optional.of(new Delivered.Change(form, after, Delivered.routeOf(end.url())))
            .filter(any -> end.answer().status() < 400));
  }

  @Override
  public synchronized String reopen() {
    Answer none = Answer.none(Answer.Fate.NOT_SENT, "", Duration.ZERO);
    Answer answer = visitor.follow(capture.address(), none).answer();
    form = answer.isSuccess() ? answer.body() : "";
    isFormStale = false;
    Document page = Jsoup.parse(form);
    for (String name : List.copyOf(tokens.keySet())) {
      // A page's forms may each have a token of their own under one name.
      page.select("input[type=hidden]").stream()
          .filter(input -> input.attr("name").equals(name) && !input.val().isEmpty())
          .min(
              Comparator.comparing((Element input) -> !input.val().equals(tokens.get(name)))
                  .thenComparing(input -> !sharesFields(input.closest("form"))))
          .ifPresent(input -> tokens.put(name, input.val()));
    }
    return form;
  }

  private boolean sharesFields(@Nullable Element one) {
    return one != null && one.select("[name]").eachAttr("name").containsAll(capture.fieldNames());
  }

  private Call renewed(Call call) {
    String body = call.body();
    String query = WireFormat.queryOn(form, call.url().query());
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
}
