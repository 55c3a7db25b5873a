package io.uiqa.model.page;

/** What only some browser engines can do. A rule names those that its evidence takes. */
public enum Ability {
  /** The safety guard rests on it too. */
  INTERCEPTION("hold or answer requests"),
  /** The page's clock rests on it too. */
  EARLY_SCRIPTS("run a script before the page's own"),
  TOUCH("pretend to be a touch screen"),
  LAYOUT_SHIFTS("measure layout shifts"),
  MEMORY("count what a page holds on to"),
  /** Without it, what one tab stores reaches the others, and tabs cannot work side by side. */
  SEPARATE_STORAGE("give each tab its own cookies"),
  NARROW_SCREENS("show a page as narrow as a phone"),
  OVERLAY_SCROLLBARS("hide its scrollbars"),
  /** Through {@code computedStyleMap}, which tells {@code 50%} from the pixels that it comes to. */
  STYLE_VALUES("tell how a length is specified"),
  CONNECTIONS("slow or cut its connection"),
  SLOW_PROCESSOR("pretend to be a slower machine"),
  LANGUAGES("change its language"),
  SCRIPT_ERRORS("report what a page's scripts throw");

  private final String wording;

  Ability(String wording) {
    this.wording = wording;
  }

  /** Why a rule that needs it is not checked. */
  public String whenLacking() {
    return "The browser cannot " + wording;
  }
}
