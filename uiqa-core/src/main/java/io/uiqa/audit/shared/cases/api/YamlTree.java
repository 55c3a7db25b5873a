package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.input.schema.Json;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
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
  static final int DEEPEST = 200;
  static final String TOO_DEEP = "it is nested more than " + DEEPEST + " levels deep";

  /** An alias is the very node of its anchor, so each node is read once however often it stands. */
  private final IdentityHashMap<Node, Branch> read = new IdentityHashMap<>();

  private final Set<Node> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private long nodes;

  /**
   * @param size how many values it has once its aliases are expanded
   */
  private record Branch(JsonNode tree, long size) {}

  private YamlTree() {}

  static JsonNode read(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(MOST_NODES);
    options.setNestingDepthLimit(DEEPEST);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      return root == null ? Json.ABSENT : new YamlTree().tree(root);
    } catch (MarkedYAMLException e) {
      throw new Unusable(
          "line %d is no YAML: %s".formatted(e.getProblemMark().getLine() + 1, e.getProblem()));
    } catch (YAMLException e) {
      throw new Unusable(
          String.valueOf(e.getMessage()).startsWith("Nesting Depth")
              ? TOO_DEEP
              : "it is neither JSON nor YAML: " + e.getMessage());
    }
  }

  private JsonNode tree(Node node) {
    Branch branch = read.get(node);
    if (branch == null) {
      if (!open.add(node)) {
        throw new Unusable("its aliases expand without end. Use $ref for what holds itself");
      }
      long before = nodes++;
      branch = new Branch(first(node), nodes - before);
      open.remove(node);
      if (node.getAnchor() != null) {
        read.put(node, branch);
      }
    } else {
      nodes += branch.size;
    }
    if (nodes > MOST_NODES) {
      throw new Unusable(
          "it has more than 2,000,000 values once its aliases are expanded. Use $ref in their"
              + " place");
    }
    return branch.tree;
  }

  private JsonNode first(Node node) {
    if (node instanceof SequenceNode sequence) {
      ArrayNode items = Json.NODES.arrayNode();
      sequence.getValue().forEach(item -> items.add(tree(item)));
      return items;
    }
    if (node instanceof MappingNode mapping) {
      ObjectNode object = Json.object();
      for (NodeTuple entry : mapping.getValue()) {
        JsonNode value = tree(entry.getValueNode());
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
