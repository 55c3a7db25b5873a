package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.model.page.Screen;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenPlanTest {
  private static ScreenPlan screens(String... entries) {
    return ScreenPlan.of(AuditRun.settings(entries));
  }

  @Test
  void byDefaultTenDevicesAreHeldBothWaysAndDesktopsAreZoomed() {
    ScreenPlan screens = screens();
    assertThat(screens.samples()).startsWith(320).endsWith(1920, 2560, 3840);
    assertThat(screens.displays()).filteredOn(display -> display.screen().touch()).hasSize(20);
    assertThat(screens.displays())
        .hasSize(35)
        .contains(
            new Display("phone 915x412", new Screen(915, 412, 2.625, true)),
            new Display("tablet 768x1024", new Screen(768, 1024, 2, true)),
            new Display("desktop 1280x720 at 200% zoom", new Screen(640, 360, 2, false)));
  }

  @Test
  void noneEmptiesAList() {
    ScreenPlan screens =
        screens("responsive.devices=none", "responsive.zooms=NONE", "responsive.wideWidths=none");
    assertThat(screens.smallestDevice()).isEmpty();
    assertThat(screens.displays())
        .extracting(Display::name)
        .containsExactly("desktop 1280x720", "desktop 1366x768", "desktop 1920x1080");
  }

  @Property(seed = "1", tries = 200)
  void nothingOutsideTheChosenWidthsIsLookedAt(
      @ForAll @IntRange(min = 200, max = 1919) int one,
      @ForAll @IntRange(min = 200, max = 1919) int other) {
    int min = Math.min(one, other);
    int max = Math.max(one, other);
    ScreenPlan screens = screens("responsive.minWidth=" + min, "responsive.maxWidth=" + max);
    assertThat(screens.min()).isEqualTo(min);
    assertThat(screens.max()).isEqualTo(max);
    assertThat(screens.samples()).contains(screens.desktop());
    assertThat(screens.displays())
        .allSatisfy(display -> assertThat(display.screen().width()).isBetween(min, max));
  }

  @ParameterizedTest
  @CsvSource({
    "minWidth, 2000", "minWidth, 199", "maxWidth, wide", "wideWidths, 9000", "devices, iPhone",
    "devices, 390x844@9", "devices, 000x000", "desktops, 1280", "zooms, 100", "narrowRange, 0",
    "maxPinnedShare, 1.5", "maxDistortion, NaN", "updateScreenshots, perhaps"
  })
  void aBadValueIsRefusedWithItsSettingsName(String name, String value) {
    assertThatThrownBy(() -> screens("responsive." + name + "=" + value))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("responsive." + name, value);
  }

  @Test
  void aMisspelledSettingIsCorrected() {
    assertThatThrownBy(() -> screens("responsive.minWidht=400"))
        .isInstanceOf(UiqaException.class)
        .hasMessageContaining("minWidth");
  }
}
