package io.uiqa.model.wire;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerFormatsTest {
  private static final String PAGE = "<p id=kept>Kept</p><p id=said>Old</p>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<partial-response><changes><update id='said'><![CDATA[<p"
            + " id=said>New</p>]]></update><update"
            + " id='j_id1:jakarta.faces.ViewState:0'>7</update></changes></partial-response>",
        "<ajax-response><component id='said'><![CDATA[<p"
            + " id=said>New</p>]]></component></ajax-response>"
      })
  void anUpdateReplacesThePartsThatItNames(String answer) {
    String after = WireFormat.updateIn(answer).orElseThrow().appliedTo(PAGE);

    assertThat(Jsoup.parse(after).text()).isEqualTo("Kept New");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<partial-response><redirect url='./done'/></partial-response>",
        "<ajax-response><redirect><![CDATA[./done]]></redirect></ajax-response>"
      })
  void aRedirectIsRead(String answer) {
    assertThat(WireFormat.updateIn(answer).orElseThrow().redirect()).contains("./done");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<partial-response><error><error-name>Boom</error-name></error></partial-response>",
        "for(;;);[{\"meta\":{\"appError\":{\"caption\":\"Boom\"}}}]"
      })
  void anExceptionIsRead(String answer) {
    assertThat(WireFormat.updateIn(answer).orElseThrow().failure())
        .get()
        .asString()
        .contains("Boom");
  }

  @Test
  void anAddressTakesTheNumbersOfAFreshPageAndNeverAnotherRecordsId() {
    String page = "<a href='?7-2.-form-other'></a><form action='?7-1.-form'><a href='?id=9'></a>";

    assertThat(WireFormat.queryOn(page, "?0-1.-form=")).isEqualTo("?7-1.-form");
    assertThat(WireFormat.queryOn(page, "?id=5")).isEqualTo("?id=5");
  }
}
