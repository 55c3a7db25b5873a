package io.uiqa.explore;

import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Lookout;
import io.uiqa.model.experiment.Lookout.Encounter;
import io.uiqa.model.experiment.Lookout.Met;
import io.uiqa.model.page.Blankness;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;

/** Opens the main user's pages, and tells the lookout what they have shown. */
record PageWatch(Lookout lookout, SignedInSession session, TabPool tabs) {
  void expect(Address address) {
    lookout.expect(address.path(), () -> lookAgain(address));
  }

  Arrival open(Tab tab, Address address, Screen screen) {
    Arrival arrival = session.open(tab, address, screen);
    Met met = encounterOf(address, arrival).met();
    boolean blank = met.hasWorked() && !lookout.hasSeenContent() && Blankness.isSuspected(tab);
    lookout.note(address.path(), blank ? Met.BLANK : met, () -> lookAgain(address));
    return arrival;
  }

  private Encounter lookAgain(Address address) {
    try {
      return tabs.inNewTab(
          tab -> {
            Encounter seen = encounterOf(address, session.open(tab, address, Screen.DESKTOP));
            return seen.met().hasWorked() && !lookout.hasSeenContent()
                ? Blankness.confirm(tab, tab.clock())
                    .map(cause -> new Encounter(Met.BLANK, cause.why() + ". " + cause.cure()))
                    .orElse(seen)
                : seen;
          });
    } catch (PageTrouble trouble) {
      return new Encounter(Met.OTHER, trouble.reason());
    }
  }

  private static Encounter encounterOf(Address address, Arrival arrival) {
    if (arrival.asksToSignIn()) {
      return Encounter.of(Met.SIGN_IN);
    }
    if (arrival instanceof Arrival.Redirected redirect) {
      Address to = redirect.to();
      // A query that says where the user came from makes no other page.
      boolean echoes =
          Url.decode(to.key().substring(to.document().length())).contains(address.place());
      return new Encounter(Met.ELSEWHERE, echoes ? to.place() : to.key());
    }
    return Encounter.of(arrival instanceof Arrival.Shown ? Met.ITSELF : Met.OTHER);
  }
}
