package io.uiqa.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.testing.Given;
import io.uiqa.testing.OneTab;
import org.junit.jupiter.api.Test;

class TickingTest {
  @Test
  void noTickComesBetweenTheRequestOfATickAndItsAnswer() {
    try (OneTab browser = new OneTab(Given.settings())) {
      browser.app().file("/data", "text/plain", "fern");
      browser.show(
          """
          <output id=o></output><script>
          let ticks = 0;
          const ask = {
            12: (done) => fetch("/data?fetch").then(done),
            18: (done) => {
              const request = Object.assign(new XMLHttpRequest(), { onload: done });
              request.open("GET", "/data?xhr");
              request.send();
            },
          };
          setInterval(() => ask[++ticks]?.(() => (o.value += ` ${ticks}`)), 50);
          </script>
          """);

      assertThat(browser.property("#o", "value")).isEqualTo(" 12 18");
    }
  }
}
