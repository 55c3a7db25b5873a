package io.uiqa.model.safety;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Url;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The refusals that labels, icons and addresses add. Each method gives the reason, if there is one.
 *
 * @param careful whether {@code allowDestructive} is off
 * @param keepsUsers whether there are credentials, which not even that may change
 */
record HarmfulWords(
    Vocabulary vocabulary, BaseUrl base, boolean careful, boolean keepsUsers, boolean maySignOut) {
  Optional<String> ofControl(String label, String icon, boolean own) {
    return feared(Stream.of(label, icon).flatMap(vocabulary::effectsOfLabel), own);
  }

  Optional<String> ofLink(String label) {
    return feared(vocabulary.effectOfLink(label).stream(), false);
  }

  /** For the answer to a dialog that says this. */
  Optional<String> ofQuestion(String text) {
    return StringUtils.containsAny(text, '?', '？')
        ? feared(vocabulary.effectsOfLabel(text), false)
        : Optional.empty();
  }

  Optional<String> ofRequest(Request request, Intent intent, Standing standing) {
    Url url = request.url();
    String route = url.hasRoute() ? StringUtils.substringBefore(url.fragment(), '?') : "";
    Url bare = new Url(url.origin(), url.path(), "", route);
    return feared(
        vocabulary.effectOfRequest(base.pathOf(bare).orElse(bare.path()), intent).stream(),
        standing == Standing.OWN);
  }

  private Optional<String> feared(Stream<String> effects, boolean own) {
    return effects
        .flatMap(
            effect -> {
              if (effect.equals(Vocabulary.CREDENTIALS) && keepsUsers) {
                return Stream.of("It looks as if it " + effect);
              }
              boolean excused =
                  effect.equals(Vocabulary.SIGNS_OUT)
                      ? maySignOut
                      : own && effect.equals(Vocabulary.DELETES);
              return careful && !excused ? Stream.of(Safety.destructive(effect)) : Stream.empty();
            })
        .findFirst();
  }
}
