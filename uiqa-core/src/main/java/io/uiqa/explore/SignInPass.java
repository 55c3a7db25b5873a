package io.uiqa.explore;

import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.explore.signin.Prompt;
import io.uiqa.model.safety.SiteData;
import java.util.Optional;

/**
 * What every page is opened with.
 *
 * @param prompt empty without credentials: a visitor is then audited with whatever the app shows
 * @param form where the sign-in form was
 * @param landing where the app went after it
 */
record SignInPass(
    SiteData data, Optional<Prompt> prompt, Optional<Address> form, Optional<Url> landing) {
  /** Judges for another user than the main one. */
  static final SignInPass STRANGER =
      new SignInPass(SiteData.NONE, Optional.of(Prompt.ANY), Optional.empty(), Optional.empty());

  /** The arrival as it is, unless the tab asks to sign in where it should show the address. */
  Arrival judge(Tab tab, Address address, Arrival arrival) {
    if (arrival.asksToSignIn()
        || Arrival.SIGN_IN_PATH.matcher(address.place()).find()
        || prompt.filter(known -> known.isShown(tab)).isEmpty()) {
      return arrival;
    }
    return arrival instanceof Arrival.Redirected redirect
        ? new Arrival.Redirected(redirect.to(), true)
        : new Arrival.Barred();
  }

  boolean hasFormAt(Address address) {
    return form.filter(at -> at.place().equals(address.place())).isPresent();
  }

  SignInPass with(SiteData newer) {
    return new SignInPass(newer, prompt, form, landing);
  }
}
