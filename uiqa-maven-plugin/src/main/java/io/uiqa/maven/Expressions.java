package io.uiqa.maven;

import io.uiqa.config.Values;
import java.util.Optional;
import java.util.regex.Matcher;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;

/** Maven's properties as they are now, which includes a port that was reserved a moment ago. */
record Expressions(ExpressionEvaluator evaluator) {

  /** Fills the placeholders. One without a value stays, so that the settings can name it. */
  String fill(String text) {
    return Values.PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    value(found.group(1)).map(String::valueOf).orElse(found.group())));
  }

  boolean isTrue(String property) {
    return value(property).map(String::valueOf).map(Boolean::parseBoolean).orElse(false);
  }

  <T> T require(String name, Class<T> type) {
    return type.cast(value(name).orElseThrow());
  }

  private Optional<Object> value(String name) {
    try {
      return Optional.ofNullable(evaluator.evaluate("${" + name + "}"));
    } catch (ExpressionEvaluationException e) {
      return Optional.empty();
    }
  }
}
