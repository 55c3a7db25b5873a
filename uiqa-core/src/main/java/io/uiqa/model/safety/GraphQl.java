package io.uiqa.model.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * As much of a GraphQL document as tells reading from writing.
 *
 * @param isQuery whether the text is GraphQL, and holds nothing but queries and their fragments
 * @param mutations the names of the fields that its mutations call
 */
record GraphQl(boolean isQuery, List<String> mutations) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"\"\"(?:[^\"\\\\]++|\\\\\"\"\"|\\\\|\"(?!\"\"))*+\"\"\"|\"(?:[^\"\\\\\\r"
              + "\\n"
              + "]++|\\\\.)*+\"|#[^\\r"
              + "\\n"
              + "]*+|\\w++|[{}()]");
  private static final Set<String> READING = Set.of("{", "query", "fragment");

  static GraphQl read(String text) {
    List<String> definitions = new ArrayList<>();
    List<String> mutations = new ArrayList<>();
    String definition = "";
    int braces = 0;
    int parentheses = 0;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (token.startsWith("#") || token.startsWith("\"")) {
        continue;
      }
      if (definition.isEmpty()) {
        definition = token;
        definitions.add(token);
      }
      if (token.equals("(") || token.equals(")")) {
        parentheses += token.equals("(") ? 1 : -1;
      } else if (parentheses == 0 && token.equals("{")) {
        braces++;
      } else if (parentheses == 0 && token.equals("}")) {
        braces--;
        definition = braces == 0 ? "" : definition;
      } else if (parentheses == 0 && braces == 1 && definition.equals("mutation")) {
        mutations.add(token);
      }
    }
    boolean whole = !definitions.isEmpty() && definition.isEmpty();
    return new GraphQl(whole && READING.containsAll(definitions), mutations);
  }
}
