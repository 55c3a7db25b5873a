package io.uiqa.explore.signin;

import io.uiqa.config.Login;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.step.Element;
import java.util.List;
import java.util.Optional;

/** How the app asks a visitor to sign in, so that it can be recognised at any address. */
public final class Prompt {
  /** For an app whose form uiqa has not seen. */
  public static final Prompt ANY =
      new Prompt(Login.Selectors.NONE, Optional.empty(), Optional.empty());

  private final Login.Selectors selectors;
  private final Optional<SignInForm> form;
  private final Optional<String> opener;

  /**
   * @param opener the label of the control that opens the form, if signing in takes that away
   */
  Prompt(Login.Selectors selectors, Optional<SignInForm> form, Optional<String> opener) {
    this.selectors = selectors;
    this.form = form;
    this.opener = opener;
  }

  public boolean isShown(Tab tab) {
    SignInForm shown = SignInForm.on(tab, selectors);
    return shown.fillsPage()
        || form.filter(
                known ->
                    known.fields().equals(shown.fields()) && known.button().equals(shown.button()))
            .isPresent()
        || (opener.isPresent() && opener.equals(openerOn(tab, selectors)));
  }

  /** The label of the control that {@code login.open} names, while that is visible. */
  static Optional<String> openerOn(Tab tab, Login.Selectors selectors) {
    if (selectors.open().isEmpty()) {
      return Optional.empty();
    }
    int key = tab.call(PageScript.TARGETS, "keyOfVisibleMatch", Integer.class, selectors.open());
    return key == 0 ? Optional.empty() : tab.name(key, List.of()).map(Element::text);
  }
}
