package io.uiqa.config;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.uiqa.api.UiqaException;
import java.time.Duration;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ParsingPropertiesTest {
  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("aZ09/?#%&=+ .,*{}[]|\\$@:é中\n\0-").ofMaxLength(14);
  }

  @Property(seed = "1", tries = 300)
  void aParsedUrlIsAValidUriAndParsesToItself(@ForAll("noise") String rest) {
    Url url = url("http://localhost/" + rest);
    assertThat(url(url.toString())).isEqualTo(url);
    assertThat(url.toUri().getHost()).isEqualTo("localhost");
  }

  @Property(seed = "1", tries = 300)
  void aPageNeverLeavesTheOriginAndKeepsItsName(@ForAll("noise") String page) {
    BaseUrl base = new BaseUrl(url("http://localhost/shop/"));
    Url url = base.resolve(page);
    assertThat(url.origin()).isEqualTo("http://localhost");
    assertThat(base.describe(base.resolve(base.describe(url)))).isEqualTo(base.describe(url));
  }

  @Property(seed = "1", tries = 300)
  void anyTextIsAcceptedOrRefusedByName(
      @ForAll @IntRange(max = 99) int index, @ForAll("noise") String text) {
    String name = Parameters.ALL.get(index % Parameters.ALL.size()).name();
    assertThat(catchThrowable(() -> settings(name + "=" + text)))
        .satisfiesAnyOf(
            thrown -> assertThat(thrown).isNull(),
            thrown ->
                assertThat(thrown).isInstanceOf(UiqaException.class).hasMessageContaining(name));
  }

  @Property(seed = "1", tries = 100)
  void aFormattedDurationReadsBack(@ForAll @IntRange(min = 1, max = 10_000_000) int millis) {
    assertThat(Values.duration(Values.format(Duration.ofMillis(millis)))).hasMillis(millis);
  }
}
