package io.uiqa.explore.signin;

import io.uiqa.config.Login;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.PageScript;

/**
 * What of a sign-in form a page shows now. The key of a part that it lacks is 0.
 *
 * @param fields equal wherever the same form shows
 * @param button the label of its button
 * @param fillsPage whether it is plainly a sign-in form, and the page holds little else
 */
record SignInForm(
    int username, int password, int submit, String fields, String button, boolean fillsPage) {
  static final PageScript SCRIPT =
      PageScript.of(SignInForm.class, "form.js").needing(PageScript.TARGETS);

  static SignInForm on(Tab tab, Login.Selectors selectors) {
    return tab.call(SCRIPT, "findSignInForm", SignInForm.class, selectors);
  }

  boolean exists() {
    return username != 0 || password != 0;
  }
}
