package io.uiqa.explore;

import io.uiqa.api.UiqaException;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.page.Screen;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Opens pages as the signed-in user, and signs in again, once for all threads, when that is lost.
 */
final class SignedInSession {
  private static final int MOST_RENEWALS = 2;

  private final BaseUrl base;
  private final SignInProcedure admission;
  private final TabPool tabs;

  /** The places that have shown without asking to sign in. */
  private final Set<String> proven = ConcurrentHashMap.newKeySet();

  /** The others that have had their one new sign-in. They may ask whoever comes. */
  private final Set<String> tried = new HashSet<>();

  private volatile SignInPass pass;
  private @Nullable UiqaException refusal;

  /** Signs in, where that is configured. */
  SignedInSession(BaseUrl base, SignInProcedure admission, TabPool tabs) {
    this.base = base;
    this.admission = admission;
    this.tabs = tabs;
    this.pass = admission.obtain(proven::add);
  }

  /** Where the app goes after its sign-in form. */
  Optional<Url> landing() {
    return pass.landing();
  }

  Optional<Address> form() {
    return pass.form();
  }

  /** Whether its session, as it is now, shows an address. */
  boolean isAdmittedAt(Address address) {
    SignInPass used = pass;
    return !tabs.inNewTab(
        tab ->
            used.judge(tab, address, Arrival.at(tab, base, address, Screen.DESKTOP, used.data()))
                .asksToSignIn());
  }

  Arrival open(Tab tab, Address address, Screen screen) {
    return enter(tab, address, (in, with) -> Arrival.at(in, base, address, screen, with.data()));
  }

  /**
   * @param load gets from the address to what is to be shown. It may run again, and in another tab
   */
  Arrival enter(Tab tab, Address address, BiFunction<Tab, SignInPass, Arrival> load) {
    for (int renewals = 0; ; renewals++) {
      SignInPass used = pass;
      Arrival arrival = used.judge(tab, address, load.apply(tab, used));
      if (arrival instanceof Arrival.Shown) {
        proven.add(address.place());
      }
      if (!arrival.asksToSignIn() || !admission.hasForm()) {
        return arrival;
      }
      if (renewals == MOST_RENEWALS || !renew(used, address, load)) {
        boolean isTheFormsOwnPage =
            arrival instanceof Arrival.Barred
                && used.hasFormAt(address)
                && !proven.contains(address.place());
        return isTheFormsOwnPage ? new Arrival.Shown() : arrival;
      }
    }
  }

  /** Gives whether there is a newer pass to try. */
  private synchronized boolean renew(
      SignInPass lost, Address address, BiFunction<Tab, SignInPass, Arrival> load) {
    // Trying a refused password again could lock the account.
    if (refusal != null) {
      throw refusal;
    }
    if (!pass.equals(lost)) {
      return true;
    }
    // An audit that fails a request can send the app to its sign-in page too. A new tab tells.
    boolean worthIt =
        proven.contains(address.place())
            ? tabs.inNewTab(tab -> lost.judge(tab, address, load.apply(tab, lost)).asksToSignIn())
            : tried.add(address.place());
    if (worthIt) {
      try {
        pass = admission.obtain(proven::add);
      } catch (UiqaException e) {
        refusal = e;
        throw e;
      }
    }
    return worthIt;
  }
}
