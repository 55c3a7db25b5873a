package io.uiqa.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.driver.Tab;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.SiteData;
import io.uiqa.testing.Given;
import io.uiqa.testing.OneTab;
import io.uiqa.testing.TestApp;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.RepeatedTest;

/** What the last page does to a tab is not held against the next. */
class NextPageTest {
  @AutoClose private static final OneTab BROWSER = new OneTab(Given.settings());

  @RepeatedTest(12)
  void aPageOpensAfterOneThatKeepsReloading() {
    TestApp app =
        BROWSER
            .app()
            .page("/restless", "<script>location.reload()</script>")
            .page("/calm", "<p>Calm");
    Tab tab = BROWSER.tab();
    assertThatThrownBy(() -> tab.open(app.url("/restless"), Screen.DESKTOP, SiteData.NONE))
        .isInstanceOf(PageTrouble.class);

    assertThat(tab.open(app.url("/calm"), Screen.DESKTOP, SiteData.NONE).status()).isEqualTo(200);
  }
}
