package io.uiqa.model.page;

/** What only some browser engines can do. A rule names those that its evidence takes. */
public enum Ability {
  /** The safety guard rests on it too. */
  INTERCEPTION("hold or answer requests"),
  /** The page's clock rests on it too. */
  EARLY_SCRIPTS("run a script before the page's own"),
  TOUCH("pretend to be a touch screen"),
  LAYOUT_SHIFTS("measure layout shifts"),
  MEMORY("count what a page holds on to");

  private final String wording;

  Ability(String wording) {
    this.wording = wording;
  }

  /** Why a rule that needs it is not checked. */
  public String whenLacking() {
    return "The browser cannot " + wording;
  }
}
