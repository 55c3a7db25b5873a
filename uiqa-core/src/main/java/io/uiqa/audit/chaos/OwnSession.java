package io.uiqa.audit.chaos;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Credentials;
import io.uiqa.config.Login;
import io.uiqa.config.Url;
import io.uiqa.driver.Hand;
import io.uiqa.driver.Tab;
import io.uiqa.explore.signin.FormSignIn;
import io.uiqa.explore.signin.SignInFailure;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.SiteData;
import io.uiqa.model.page.TabLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A session that no other page uses, so that signing out of it does no harm. */
record OwnSession(Stage stage) {
  private static final String SUBJECT = "Signing out in a second tab";
  private static final int MOST_MENUS = 6;

  /** Signs in, and gives what to open a page with. */
  SiteData signIn() {
    AuditContext context = stage.context();
    Credentials credentials = Credentials.of(context.settings());
    Login login =
        credentials
            .login()
            .orElseThrow(
                () -> new PageTrouble(PageTrouble.Kind.REFUSED, "It needs login to be set"));
    SiteData given = SiteData.ofCookies(credentials.cookies(), context.safety().appOrigins());
    Url form = new BaseUrl(context.base()).resolve(login.page());
    try {
      SiteData data =
          context
              .tabs()
              .inNewTab(
                  tab -> new FormSignIn(tab, login, context.settings()).at(form, given).data());
      context.secrets().addFrom(data);
      return data;
    } catch (SignInFailure failure) {
      throw new PageTrouble(
          PageTrouble.Kind.REFUSED, "Signing in once more failed. " + failure.reason());
    }
  }

  /** Opens a page in a tab and signs out there. Gives what that tab then shows. */
  Optional<View> signOut(Hand hand, Url page) {
    Tab tab = hand.tab();
    Eyes eyes = new Eyes(tab, stage);
    tab.goTo(page);
    Optional<Control> exit = exitIn(eyes.view());
    // It is often in the user's menu, at the end of the header.
    List<Control> menus = new ArrayList<>(eyes.view().controls());
    menus.removeIf(control -> !control.framing() || control.kind() != Control.Kind.BUTTON);
    Collections.reverse(menus);
    for (Control menu : menus.subList(0, Math.min(MOST_MENUS, menus.size()))) {
      if (exit.isEmpty() && stage.allows(menu)) {
        tab.pressEscape();
        tab.click(menu.key());
        exit = exitIn(eyes.view());
      }
    }
    if (exit.isEmpty()) {
      stage.leaveOut(SUBJECT, "The second tab offers no control that signs out");
      return Optional.empty();
    }
    hand.allowSignOut();
    tab.log().clear();
    tab.click(exit.get().key());
    View after = eyes.view();
    Optional<String> refusal =
        tab.log().refusals().stream()
            .filter(refused -> tab.safety().isApp(refused.request().url()))
            .map(TabLog.Refusal::reason)
            .findFirst();
    if (refusal.isPresent() || exitIn(after).isPresent()) {
      stage.leaveOut(
          SUBJECT, refusal.orElse("One click on \"" + exit.get().label() + "\" did not sign out"));
      return Optional.empty();
    }
    return Optional.of(after);
  }

  private Optional<Control> exitIn(View view) {
    return view.controls().stream()
        .filter(
            control ->
                !control.isField()
                    && !control.barred()
                    && stage.context().safety().signsOut(control.label()))
        .findFirst();
  }
}
