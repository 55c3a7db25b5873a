package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.evidence.LoadEvidence;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Credentials;
import io.uiqa.config.Expectation;
import io.uiqa.config.Journey;
import io.uiqa.config.Url;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Request;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Takes a journey, and looks for what the user has declared of it. */
record JourneyProbe(FirstVisit visit, Journey journey) {
  void check() {
    Session session = visit.session();
    Optional<String> obstacle = visit.open();
    if (obstacle.isPresent()) {
      visit.notChecked("The expectations", obstacle.get());
      return;
    }
    List<Expectation> all = journey.expectations();
    session.requireSelectors("journeys", all.stream().map(Expectation::selector).toList());
    visit.notes().checked("The expectations of the journey '" + journey.name() + "'");
    List<Request> requests = session.log().requests();
    List<LoadEvidence.SentRequest> sent =
        requests.stream()
            .map(request -> new LoadEvidence.SentRequest(request.url().toString(), request.body()))
            .toList();
    BaseUrl base = session.safety().base();
    Url end = session.url().orElse(base.url());
    // Those that name no page come first, while the tab is still where the journey ended.
    for (Expectation expected :
        all.stream().sorted(Comparator.comparing(one -> !one.page().isEmpty())).toList()) {
      if (!expected.page().isEmpty()) {
        visit.revisit(base.resolve(expected.page()));
      }
      visit.judge(
          new LoadEvidence.Expected(
              journey.name(),
              expected,
              false,
              expected.kind() == Expectation.Kind.SENT ? 0 : keyOf(expected),
              sent));
    }
    boolean remembered =
        requests.stream()
                .anyMatch(request -> request.writes() && session.safety().isApp(request.url()))
            && !Credentials.of(visit.context().settings()).isEmpty();
    all.stream()
        .filter(expected -> expected.kind() == Expectation.Kind.REVEALED)
        .forEach(
            expected ->
                checkBefore(
                    expected,
                    expected.page().isEmpty() ? end : base.resolve(expected.page()),
                    remembered));
  }

  private void checkBefore(Expectation expected, Url url, boolean remembered) {
    Page page =
        new Page(
            visit.session().safety().base().pathOf(url).orElse("/"),
            url,
            visit.newcomer().page().template(),
            false);
    visit.session().enter(State.of(page, Screen.DESKTOP));
    int key = keyOf(expected);
    if (key != 0 && remembered) {
      visit.notChecked(
          "Whether " + expected.selector() + " is hidden at first",
          "The server may remember that this user has taken the journey. That needs a new user");
    } else {
      visit.judge(new LoadEvidence.Expected(journey.name(), expected, true, key, List.of()));
    }
  }

  private int keyOf(Expectation expected) {
    return visit.call("keyShowing", Integer.class, expected.selector(), expected.text());
  }
}
