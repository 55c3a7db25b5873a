package io.uiqa.audit.responsive.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Sketch;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewportMetaTest {
  private static List<Severity> severitiesOf(String tag) {
    return new ViewportMeta()
        .faultsOf(new Sketch().onPhone(tag)).stream().map(LayoutFault::severity).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width=device-width",
        "initial-scale=1",
        "WIDTH = Device-Width; initial-scale=1.0",
        "width=1024, width=device-width",
        "width=device-width, maximum-scale=5, user-scalable=yes"
      })
  void aTagThatFitsThePhoneAndAllowsZoomIsSound(String tag) {
    assertThat(severitiesOf(tag)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "device-width",
        "width=1024",
        "width=1024, initial-scale=1",
        "initial-scale=0.3",
        "user-scalable=no"
      })
  void aTagThatLeavesADesktopLayoutIsMajor(String tag) {
    assertThat(severitiesOf(tag)).containsExactly(Severity.MAJOR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"user-scalable=no", "user-scalable=0", "maximum-scale=1", "maximum-scale=1.5"})
  void aTagThatOnlyBlocksZoomIsMinor(String property) {
    assertThat(severitiesOf("width=device-width, " + property)).containsExactly(Severity.MINOR);
  }

  @Provide
  Arbitrary<String> spellings() {
    return Combinators.combine(
            Arbitraries.shuffle("width=device-width", "user-scalable=no", "viewport-fit=cover"),
            Arbitraries.of(",", ", ", ";", " ", " ,\n"),
            Arbitraries.of("=", " = "))
        .as((parts, separator, equals) -> String.join(separator, parts).replace("=", equals));
  }

  @Property(seed = "1", tries = 100)
  void orderAndSeparatorsMakeNoDifference(@ForAll("spellings") String tag) {
    assertThat(severitiesOf(tag)).containsExactly(Severity.MINOR);
  }

  @Property(seed = "1", tries = 200)
  void noTextBeforeItSpoilsTheLastWidth(@ForAll String noise) {
    assertThat(ViewportMeta.isUsable("initial-scale=" + noise + ", width=device-width")).isTrue();
  }
}
