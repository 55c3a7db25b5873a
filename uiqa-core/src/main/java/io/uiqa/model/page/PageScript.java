package io.uiqa.model.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.config.Resources;
import io.uiqa.model.safety.InputTarget;
import java.util.List;

/**
 * JavaScript that runs in a page, in a world of its own that the page can neither see nor patch.
 * All scripts share one global scope, with those of {@link #BASE}.
 *
 * @param needs other scripts whose functions it calls
 */
public record PageScript(String source, List<PageScript> needs) {
  public static final PageScript BASE =
      of(
          PageScript.class,
          "elements.js",
          "seeing.js",
          "text.js",
          "naming.js",
          "questions.js",
          "settle.js");

  /** Finds the elements that steps name. */
  public static final PageScript TARGETS = of(PageScript.class, "targets.js");

  /** Its {@code fieldsSentBy} describes the fields of a button. */
  public static final PageScript FIELDS = of(PageScript.class, "scope.js", "fields.js", "entry.js");

  /** What the guard needs to know of a control. */
  public static final PageScript INPUT_TARGETS =
      of(InputTarget.class, "buttons-of-forms.js", "rows.js", "input-target.js").needing(FIELDS);

  public PageScript(String source) {
    this(source, List.of());
  }

  public PageScript needing(PageScript... others) {
    return new PageScript(source, List.of(others));
  }

  /** Joins resources that lie beside {@code owner}. */
  public static PageScript of(Class<?> owner, String... files) {
    StringBuilder source = new StringBuilder();
    for (String file : files) {
      source.append(Resources.text(owner, file)).append('\n');
    }
    return new PageScript(source.toString());
  }

  /** Reads what scripts return. A full-page picture is one very long string. */
  public static ObjectMapper newMapper() {
    return new ObjectMapper(
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            .build());
  }
}
