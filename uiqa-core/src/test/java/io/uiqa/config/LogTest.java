package io.uiqa.config;

import static io.uiqa.testing.Given.logInto;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LogTest {
  @Example
  void textFromAnAppCannotForgeALineOrACiCommand() {
    List<String> lines = new ArrayList<>();
    logInto(lines).warn("a\n::error::b\u001b[2J\u202e ##[error] ##vso[task] ##teamcity[x]");
    assertThat(lines)
        .containsExactly("WARN a ::error::b [2J  ## [error] ## vso[task] ## teamcity[x]");
  }

  @Property(seed = "1", tries = 200)
  void anyTextBecomesOneLineWithoutControlCharacters(@ForAll String text) {
    String printable = Log.printable(text);
    assertThat(printable).doesNotContainPattern("\\R|\\p{Cc}").isEqualTo(Log.printable(printable));
  }

  @Example
  void onlyOneIsSingular() {
    assertThat(List.of(Log.count(0, "page"), Log.count(1, "page"), Log.count(2, "page")))
        .containsExactly("0 pages", "1 page", "2 pages");
  }
}
