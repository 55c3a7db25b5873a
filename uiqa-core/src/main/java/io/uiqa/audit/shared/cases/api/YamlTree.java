package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.input.schema.Json;
import java.io.StringReader;
import java.math.BigDecimal;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads YAML as JSON. Plain values follow YAML 1.2, as OpenAPI asks, so {@code NO} and {@code
 * 2030-01-01} stay text. No tag makes an object.
 */
final class YamlTree {
  private static final int MOST_NODES = 2_000_000;
  private static final int DEEPEST = 200;

  private int nodes;

  private YamlTree() {}

  static JsonNode read(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(MOST_NODES);
    options.setNestingDepthLimit(DEEPEST);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      return root == null ? Json.ABSENT : new YamlTree().tree(root, 0);
    } catch (MarkedYAMLException e) {
      throw new Unusable(
          "line %d is no YAML: %s".formatted(e.getProblemMark().getLine() + 1, e.getProblem()));
    } catch (YAMLException e) {
      throw new Unusable("it is neither JSON nor YAML: " + e.getMessage());
    }
  }

  private JsonNode tree(Node node, int depth) {
    if (++nodes > MOST_NODES || depth > DEEPEST) {
      throw new Unusable("its aliases expand without end. Use $ref for what holds itself");
    }
    if (node instanceof SequenceNode sequence) {
      ArrayNode items = Json.NODES.arrayNode();
      sequence.getValue().forEach(item -> items.add(tree(item, depth + 1)));
      return items;
    }
    if (node instanceof MappingNode mapping) {
      ObjectNode object = Json.object();
      for (NodeTuple entry : mapping.getValue()) {
        JsonNode value = tree(entry.getValueNode(), depth + 1);
        if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
          (value.isArray() ? value : Json.NODES.arrayNode().add(value))
              .forEach(merged -> merged.forEachEntry(object::putIfAbsent));
        } else if (entry.getKeyNode() instanceof ScalarNode key) {
          object.set(key.getValue(), value);
        }
      }
      return object;
    }
    return scalar((ScalarNode) node);
  }

  private static JsonNode scalar(ScalarNode node) {
    String text = node.getValue();
    if (!node.isPlain()) {
      return Json.text(text);
    }
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> Json.NODES.nullNode();
      case "true", "True", "TRUE" -> Json.NODES.booleanNode(true);
      case "false", "False", "FALSE" -> Json.NODES.booleanNode(false);
      default -> {
        if (!text.matches("[-+]?(\\.\\d+|(0|[1-9]\\d*)(\\.\\d*)?)([eE][-+]?\\d{1,3})?")) {
          yield Json.text(text);
        }
        yield Json.read(new BigDecimal(text).toString());
      }
    };
  }
}
