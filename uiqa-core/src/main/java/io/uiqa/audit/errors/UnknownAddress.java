package io.uiqa.audit.errors;

import io.uiqa.audit.errors.rule.ErrorEvidence;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.MessageReader;
import io.uiqa.audit.shared.requests.MessageWatch;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.UsualTexts;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Request;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Opens an address that the app does not have.
 *
 * @param known a page that it does have, to compare with
 */
record UnknownAddress(String path, Page known) {
  private static final String NO_PAGE = "uiqa-no-such-page";
  private static final int MOST_RECORDS = 5;
  private static final Duration LONGEST_TOAST = Duration.ofSeconds(12);

  /**
   * An unknown page, an unknown route, and an unknown record of each template.
   *
   * @param ownServer false where uiqa serves the files, and so answers for unknown ones
   */
  static List<UnknownAddress> of(List<Page> pages, boolean ownServer) {
    Map<String, Page> paths = new LinkedHashMap<>();
    for (Page page : pages.stream().filter(Page::isPlain).toList()) {
      boolean routed = page.url().hasRoute();
      if (ownServer) {
        paths.putIfAbsent("/" + NO_PAGE, page);
      }
      if (routed) {
        String mark = page.url().fragment().startsWith("#!") ? "#!/" : "#/";
        paths.putIfAbsent(StringUtils.substringBefore(page.path(), '#') + mark + NO_PAGE, page);
      }
      if ((ownServer || routed)
          && page.template().matches("[^*?]*/\\*/?")
          && paths.size() <= MOST_RECORDS) {
        paths.putIfAbsent(page.template().replace("*", "999999999"), page);
      }
    }
    return paths.entrySet().stream()
        .map(one -> new UnknownAddress(one.getKey(), one.getValue()))
        .toList();
  }

  ErrorEvidence open(MessageReader reader, String locale) {
    Recorder recorder = reader.recorder();
    Session session = recorder.session();
    recorder.begin(request -> false);
    recorder.listen();
    session.require(State.of(known, Screen.DESKTOP));
    recorder.lookAt(200, 700, Recording.PROMPT_MS);
    Set<String> ordinary = recorder.recording().newGists();
    Optional<PageWording> record =
        path.contains(NO_PAGE) ? Optional.empty() : Optional.of(PageWording.of(session));
    boolean signInAnyway = reader.asksToSignIn();

    Action action =
        Action.loading(
            new Page(path, session.safety().base().resolve(path), path, false), Screen.DESKTOP);
    ErrorEvidence evidence =
        new ErrorEvidence(
            "address " + path,
            action,
            Optional.empty(),
            false,
            locale,
            false,
            ordinary,
            List.of(),
            List.of());
    recorder.begin(request -> request.kind() == Request.Kind.PAGE);
    recorder.listen();
    Optional<String> trouble = session.enter(action.state());
    int status = recorder.exchanges().stream().mapToInt(Exchange::status).max().orElse(0);
    if (status == 0 || (status < 400 && !signInAnyway && reader.asksToSignIn())) {
      return evidence.with(List.of(), List.of(trouble.orElse("It asks to sign in")));
    }
    Reaction reaction =
        session.url().isEmpty()
            ? reader
                .watch(Provocation.UNKNOWN_URL, UsualTexts.NOTHING, true)
                .skip()
                .concluded(List.of(), Set.of(Fact.BROWSERS_PAGE))
            : look(reader, UsualTexts.of(ordinary), status >= 400, trouble.isPresent());
    Reaction pictured = reader.illustrate(reaction);
    if (session.url().isPresent()
        && record.filter(full -> endsEmptied(session, full)).isPresent()) {
      pictured = pictured.concluded(pictured.messages(), Set.of(Fact.HURTS, Fact.EMPTY_RECORD));
    }
    return evidence.with(List.of(pictured), List.of());
  }

  private static boolean endsEmptied(Session session, PageWording record) {
    if (!PageWording.of(session).hasLabelsOf(record)) {
      return false;
    }
    session.clock().advance(LONGEST_TOAST);
    return PageWording.of(session).isEmptied(record);
  }

  private static Reaction look(
      MessageReader reader, UsualTexts usual, boolean errorStatus, boolean moved) {
    MessageWatch.Outcome seen = reader.watch(Provocation.UNKNOWN_URL, usual, true).finish();
    List<Message> said = seen.reaction().messages();
    // Another page of the app has its own text, and perhaps a word such as "error" in it.
    boolean elsewhere = !errorStatus && (moved || seen.reaction().texts().size() > 15);
    if (elsewhere) {
      said =
          reader.watch(Provocation.UNKNOWN_URL, usual, false).glance().stream()
              .flatMap(outcome -> outcome.reaction().messages().stream())
              .filter(one -> one.is(Message.Trait.ALARMING))
              .toList();
    }
    long ordinary =
        seen.recording().newTexts().keySet().stream().filter(usual.gists()::contains).count();
    boolean other = elsewhere || ordinary * 10 >= usual.gists().size() * 9L;
    return seen.reaction()
        .concluded(said, other ? Set.of(Fact.HURTS, Fact.OTHER_PAGE) : Set.of(Fact.HURTS));
  }
}
