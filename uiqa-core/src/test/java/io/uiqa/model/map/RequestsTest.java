package io.uiqa.model.map;

import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Url;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RequestsTest {
  private static final Url BASE = url("http://localhost/");
  private static final Action LOAD =
      Action.loading(new Page("/", BASE, "/", false), Screen.DESKTOP);

  private static Operation operation(String name, Action action, String landing) {
    return new Operation(
        name, action, false, false, new RequestNames(BASE, Set.of()), landing, false);
  }

  private static Action use(Verb verb, String selector) {
    Element element = new Element(1, selector, selector, selector, true, "", List.of());
    return new Action(LOAD.state(), new Control(verb, element, Purpose.OTHER));
  }

  @Test
  void whatProbablyRunsTheSameCodeAgainGoesLast() {
    Operation tree = operation("GET /tree/main", LOAD, "nav.tree");
    Operation otherTree = operation("GET /tree/draft", LOAD, "nav.tree");
    Operation unseen = operation("GET /ping", LOAD, "");
    Operation otherUnseen = operation("GET /me", LOAD, "");
    Operation filter = operation("GET /find", use(Verb.CLICK, "#open"), "");
    Operation otherFilter = operation("GET /find", use(Verb.CLICK, "#closed"), "");
    Operation search = operation("GET /find", use(Verb.FILL, "#word"), "");

    assertThat(
            Requests.unlikeFirst(
                List.of(tree, otherTree, unseen, otherUnseen, filter, otherFilter, search)))
        .containsExactly(tree, unseen, otherUnseen, filter, search, otherTree, otherFilter);
  }
}
