package io.uiqa.audit.onboarding;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Condition;
import io.uiqa.audit.onboarding.visit.Errand;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.audit.onboarding.visit.Testimony;
import io.uiqa.audit.onboarding.visit.Visitor;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.page.ScriptError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Judges when a page asks for permissions, and how it takes a refusal. */
final class Permissions {
  private static final int MOST_CONTROLS = 3;

  private Permissions() {}

  private record Reaction(
      List<Testimony.Asking> asked,
      List<ScriptError> errors,
      Condition condition,
      boolean spins,
      Scene scene) {}

  /** Judges the page that the guest has just opened, and gives the errands that look further. */
  static List<Errand<Boolean>> of(Guest guest, Consumer<Guest> arrive) {
    Visitor visitor = guest.visitor();
    List<Testimony.Asking> asked = guest.testimony().asked();
    asked.stream()
        .filter(Testimony.Asking::unprompted)
        .map(Testimony.Asking::permission)
        .distinct()
        .forEach(
            permission ->
                guest.report(
                    Check.PERMISSION_ON_LOAD.fault(
                        permission,
                        "The page asks for the %s permission before the user has done anything."
                            .formatted(permission)),
                    0));
    List<Integer> triggers = new ArrayList<>(asked.isEmpty() ? List.of() : List.of(0));
    guest.list("permissionControls", Integer[].class).stream()
        .limit(MOST_CONTROLS)
        .forEach(triggers::add);
    return triggers.stream()
        .map(key -> Errand.of(visitor, "Refusing a permission", next -> compare(next, key, arrive)))
        .toList();
  }

  /** Only what a grant does not bring about too is due to the refusal. */
  private static void compare(Guest guest, int trigger, Consumer<Guest> arrive) {
    Reaction refused = react(guest, trigger, arrive);
    if (refused.asked.isEmpty()) {
      return;
    }
    String permission = refused.asked.get(0).permission();
    guest
        .notes()
        .checked(
            "Refusing the %s permission on %s"
                .formatted(permission, guest.visitor().page().path()));
    guest.grantPermissions();
    Reaction granted = react(guest, trigger, arrive);
    Optional<ScriptError> thrown =
        refused.errors.stream().filter(error -> !granted.errors.contains(error)).findFirst();
    refused
        .condition
        .harmSince(granted.condition)
        .filter(harm -> !refused.condition.blocked())
        .or(() -> Optional.of("keeps spinning").filter(harm -> refused.spins && !granted.spins))
        .or(() -> thrown.map(error -> "throws " + error.message()))
        .ifPresent(
            harm ->
                guest.report(
                    Check.PERMISSION_DENIED_BREAKS.fault(
                        permission + " " + guest.visitor().page().template(),
                        "When the user refuses the %s permission, the page %s."
                            .formatted(permission, StringUtils.stripEnd(harm, "."))),
                    refused.scene));
  }

  /** The trigger is the key of a control, or 0 for the load of the page. */
  private static Reaction react(Guest guest, int trigger, Consumer<Guest> arrive) {
    guest.open();
    int before = 0;
    if (trigger != 0) {
      arrive.accept(guest);
      before = guest.testimony().asked().size();
      guest.tab().log().clear();
      guest.tab().refuseWrites();
      guest.click(trigger);
    }
    return new Reaction(
        guest.testimony().asked().stream().skip(before).toList(),
        guest.tab().log().exceptions(),
        guest.condition(),
        Appearance.of(guest.tab()).marks().stream().anyMatch(mark -> mark.is(Mark.Trait.SPINS)),
        guest.scene(trigger));
  }
}
