package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Credentials;
import io.uiqa.config.Expectation;
import io.uiqa.config.Journey;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.model.map.Page;
import io.uiqa.model.safety.Request;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks what a user has declared of a journey. */
final class Expectations {
  private final Guest guest;
  private final Journey journey;
  private final BaseUrl base;

  Expectations(Guest guest, Journey journey) {
    this.guest = guest;
    this.journey = journey;
    this.base = new BaseUrl(guest.context().map().base());
  }

  void check() {
    Tab tab = guest.tab();
    Optional<String> obstacle = guest.open();
    if (obstacle.isPresent()) {
      guest.notChecked("The expectations", obstacle.get());
      return;
    }
    tab.requireSelectors(
        "journeys", journey.expectations().stream().map(Expectation::selector).toList());

    guest.notes().checked("The expectations of the journey '" + journey.name() + "'");
    List<Request> sent = tab.log().requests();
    Url end = tab.url().orElse(base.url());
    List<Expectation> all = journey.expectations();
    // Those that name no page come first, while the tab is still where the journey ended.
    for (Expectation expected :
        all.stream().sorted(Comparator.comparing(one -> !one.page().isEmpty())).toList()) {
      if (!expected.page().isEmpty()) {
        guest.revisit(base.resolve(expected.page()));
      }
      if (expected.kind() == Expectation.Kind.SENT
          && sent.stream().noneMatch(request -> matches(request, expected))) {
        report(
            expected,
            "The journey '%s' sends no request with %s."
                .formatted(journey.name(), quoted(expected.url(), expected.text())),
            0);
      } else if (expected.kind() != Expectation.Kind.SENT && keyOf(expected) == 0) {
        report(
            expected,
            "After the journey '%s', %s does not show."
                .formatted(journey.name(), quoted(expected.text(), expected.selector())),
            0);
      }
    }
    boolean wrote =
        sent.stream().anyMatch(request -> request.writes() && tab.safety().isApp(request.url()));
    all.stream()
        .filter(expected -> expected.kind() == Expectation.Kind.REVEALED)
        .forEach(
            expected ->
                checkBefore(
                    expected,
                    expected.page().isEmpty() ? end : base.resolve(expected.page()),
                    wrote));
  }

  private void checkBefore(Expectation expected, Url url, boolean wrote) {
    Page page =
        new Page(base.pathOf(url).orElse("/"), url, guest.visitor().page().template(), false);
    guest.context().map().open(guest.tab(), page);
    int key = keyOf(expected);
    if (key != 0 && wrote && !Credentials.of(guest.context().settings()).isEmpty()) {
      guest.notChecked(
          "Whether " + expected.selector() + " is hidden at first",
          "The server may remember that this user has taken the journey. That needs a new user");
    } else if (key != 0) {
      report(
          expected,
          "%s shows before the journey '%s' has run."
              .formatted(expected.selector(), journey.name()),
          key);
    }
  }

  private int keyOf(Expectation expected) {
    return guest.call("keyShowing", Integer.class, expected.selector(), expected.text());
  }

  private static boolean matches(Request request, Expectation expected) {
    String address = request.url().toString();
    String all = address + " " + request.body();
    return address.contains(expected.url())
        && (all.contains(expected.text())
            || Url.decode(all.replace('+', ' ')).contains(expected.text()));
  }

  private static String quoted(String one, String other) {
    return Stream.of(one, other)
        .filter(part -> !part.isEmpty())
        .map("\"%s\""::formatted)
        .collect(Collectors.joining(" with "));
  }

  private void report(Expectation expected, String message, int key) {
    String cause =
        String.join(
            " ",
            journey.name(),
            expected.kind().toString(),
            expected.page(),
            expected.selector(),
            expected.text(),
            expected.url());
    guest.report(Check.EXPECTATION.fault(cause, message), key);
  }
}
