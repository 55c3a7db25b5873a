package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.config.BaseUrl;
import io.uiqa.driver.Tab;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Page;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Request;
import java.util.EnumSet;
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
record AddressProbe(String path, Page known) {
  private static final String NO_PAGE = "uiqa-no-such-page";
  private static final int MOST_RECORDS = 5;

  /**
   * An unknown page, an unknown route, and an unknown record of each template.
   *
   * @param ownServer false where uiqa serves the files, and so answers for unknown ones
   */
  static List<AddressProbe> of(List<Page> pages, boolean ownServer) {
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
        .map(one -> new AddressProbe(one.getKey(), one.getValue()))
        .toList();
  }

  Action action(AppMap map) {
    return Action.loading(
        new Page(path, new BaseUrl(map.base()).resolve(path), path, false), Screen.DESKTOP);
  }

  Dossier run(Stage stage) {
    AppMap map = stage.context().map();
    Tab tab = stage.tab();
    Take ordinary = stage.newTake();
    ordinary.arm(request -> false, Treatment.PASS);
    stage.performer().open(Action.loading(known, Screen.DESKTOP));
    Set<String> gists = ordinary.observe(Take.PROMPT_MS);
    boolean signInAnyway = stage.reader().asksToSignIn();

    Action action = action(map);
    Take take = stage.newTake();
    take.arm(request -> request.kind() == Request.Kind.PAGE, Treatment.PASS);
    Optional<String> trouble = map.open(tab, action.page());
    int status = take.exchanges().stream().mapToInt(Exchange::status).max().orElse(0);
    if (status == 0 || (status < 400 && !signInAnyway && stage.reader().asksToSignIn())) {
      return dossier(stage, gists, List.of(), List.of(trouble.orElse("It asks to sign in")));
    }
    Trial trial =
        tab.url().isEmpty()
            ? stage.trial(Provocation.UNKNOWN_URL, take, List.of(), Set.of(Fact.BROWSERS_PAGE), "")
            : look(stage, take, gists, status >= 400, trouble.isPresent());
    return dossier(stage, gists, List.of(trial), List.of());
  }

  private static Trial look(
      Stage stage, Take take, Set<String> ordinary, boolean errorStatus, boolean moved) {
    Usual usual = Usual.NOTHING.and(ordinary);
    List<Message> said = take.watch(Provocation.UNKNOWN_URL, usual, Take.PROMPT_MS, true);
    // Another page of the app has its own text, and perhaps a word such as "error" in it.
    boolean elsewhere = !errorStatus && (moved || take.texts().size() > 15);
    if (elsewhere) {
      said =
          take.glance(Provocation.UNKNOWN_URL, usual).stream()
              .filter(one -> one.is(Message.Trait.ALARMING))
              .toList();
    }
    Set<Fact> facts = EnumSet.of(Fact.HURTS);
    if (elsewhere
        || take.risen().keySet().stream().filter(ordinary::contains).count() * 10
            >= ordinary.size() * 9L) {
      facts.add(Fact.OTHER_PAGE);
    }
    return stage.trial(Provocation.UNKNOWN_URL, take, said, facts, "");
  }

  private Dossier dossier(Stage stage, Set<String> texts, List<Trial> trials, List<String> gaps) {
    return new Dossier(
        "address " + path,
        action(stage.context().map()),
        Optional.empty(),
        false,
        stage.locale(),
        false,
        texts,
        trials,
        gaps);
  }
}
