package io.uiqa.model.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.config.Url;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WireMessageTest {
  private static final Url BASE = Url.parse("http://localhost:8080/").orElseThrow();
  private static final String FACES =
      "jakarta.faces.ViewState=1&jakarta.faces.partial.ajax=true&jakarta.faces.source=";

  private static Request post(String address, String body) {
    return new Request(
        "POST", BASE.resolve(address).orElseThrow(), Request.Kind.DATA, Map.of(), body);
  }

  private static String nameOf(String address, String body) {
    return new RequestNames(BASE, Set.of()).of(post(address, body));
  }

  @Test
  void aNameTellsTheComponentsOfAPageApartAndHoldsNothingGenerated() {
    assertThat(nameOf("a.xhtml", FACES + "j_idt7%3Alots%3A3%3Abid"))
        .isEqualTo("POST /a.xhtml (Faces: lots:bid)");
    assertThat(nameOf("a.xhtml", "jakarta.faces.ViewState=1&form=form")).isEqualTo("POST /a.xhtml");
    assertThat(nameOf("lots?12-3.0-rows-4-bid", "")).isEqualTo("POST /lots (Wicket: rows-bid)");
    assertThat(nameOf("lots?12-3.-form", "")).isEqualTo("POST /lots");
    assertThat(
            nameOf(
                "?v-r=uidl&v-uiId=4",
                "{\"rpc\":[{\"type\":\"mSync\"},{\"node\":9,\"event\":\"click\"}]}"))
        .isEqualTo("POST / (Vaadin: click)");
  }

  @Test
  void aTableThatOnlyTurnsItsPageReads() {
    String turns = FACES + "f%3Alots&f%3Alots_pagination=true&jakarta.faces.partial.execute=";
    assertThat(post("a.xhtml", turns + "f%3Alots").writes()).isFalse();
    assertThat(post("a.xhtml", turns + "%40all").writes()).isTrue();
    assertThat(post("a.xhtml", FACES + "f%3Alots&jakarta.faces.partial.execute=f%3Alots").writes())
        .isTrue();
  }

  @Test
  void aFindingAnswersToTheIdOfItsAddress() {
    String name = nameOf("lots?1-1.0-bid", "");
    for (String cause : List.of(name, WireFormat.senderOf(name).orElseThrow())) {
      Sighting seen =
          new Sighting(
              "a/b",
              Severity.MAJOR,
              cause,
              "",
              "",
              Occurrence.on("/lots").during(name),
              null,
              null);
      assertThat(seen.ids()).contains(Grouping.idOf("a/b", "POST /lots"));
    }
  }
}
