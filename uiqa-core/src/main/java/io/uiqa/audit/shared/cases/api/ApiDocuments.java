package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.TextFile;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Json;
import io.uiqa.model.network.Http;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Loads JSON and YAML documents, each once, and follows the references in them. */
final class ApiDocuments {
  private static final int LONGEST_CHAIN = 50;

  private final Function<Url, String> web;
  private final Map<URI, JsonNode> loaded = new HashMap<>();

  /** The document of each object that holds a reference. */
  private final IdentityHashMap<JsonNode, URI> homes = new IdentityHashMap<>();

  /**
   * @param web gives the text at a URL, or throws {@link Unusable}
   */
  ApiDocuments(Function<Url, String> web) {
    this.web = web;
  }

  /** Takes a document that has been fetched already. */
  JsonNode add(URI location, String text) {
    JsonNode root = parse(text.startsWith("\ufeff") ? text.substring(1) : text);
    index(root, location, 1);
    loaded.put(location, root);
    return root;
  }

  JsonNode load(URI location) {
    JsonNode known = loaded.get(location);
    if (known != null) {
      return known;
    }
    Optional<Url> url = Url.parse(location.toString());
    return add(location, url.isPresent() ? web.apply(url.get()) : read(Path.of(location)));
  }

  private static String read(Path file) {
    try {
      return TextFile.read(file, Http.MOST_MEGABYTES);
    } catch (InvalidValue e) {
      throw new Unusable(String.valueOf(e.getMessage()));
    }
  }

  private static JsonNode parse(String text) {
    if (!text.stripLeading().startsWith("{")) {
      return YamlTree.read(text);
    }
    try {
      return Json.MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      if (e.getOriginalMessage().contains("nesting depth")) {
        throw new Unusable(YamlTree.TOO_DEEP);
      }
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new Unusable(
          "line %d is no JSON: %s"
              .formatted(
                  line, StringUtils.substringBefore(e.getOriginalMessage(), " (start marker")));
    }
  }

  private void index(JsonNode node, URI location, int level) {
    if (node.isContainerNode() && level > YamlTree.DEEPEST) {
      throw new Unusable(YamlTree.TOO_DEEP);
    }
    if (node.path("$ref").isTextual()) {
      homes.put(node, location);
    }
    node.forEach(child -> index(child, location, level + 1));
  }

  /** What a node stands for, through any number of references. */
  JsonNode follow(JsonNode node) {
    JsonNode target = node;
    for (int hop = 0; target.path("$ref").isTextual(); hop++) {
      if (hop == LONGEST_CHAIN) {
        throw new Unusable(
            "Its $ref '%s' leads round in a circle".formatted(node.get("$ref").asText()));
      }
      target = resolve(target);
    }
    return target;
  }

  /** What the {@code $ref} of an object refers to. */
  JsonNode resolve(JsonNode holder) {
    String reference = holder.path("$ref").asText();
    URI home = homes.get(holder);
    try {
      if (home == null) {
        throw new Unusable("it is no text");
      }
      String file = StringUtils.substringBefore(reference, '#');
      JsonNode document = load(file.isEmpty() ? home : beside(home, file));
      JsonNode target = within(document, Url.decode(StringUtils.substringAfter(reference, '#')));
      if (target.isMissingNode()) {
        throw new Unusable("nothing stands there");
      }
      return target;
    } catch (Unusable e) {
      throw new Unusable("Its $ref '%s' cannot be followed: %s".formatted(reference, e.reason()));
    }
  }

  private static JsonNode within(JsonNode document, String fragment) {
    if (fragment.isEmpty() || fragment.startsWith("/")) {
      return document.at(fragment);
    }
    return document.findParents("$anchor").stream()
        .filter(node -> node.get("$anchor").asText().equals(fragment))
        .findFirst()
        .orElse(Json.ABSENT);
  }

  /** A file refers only to files, and what a server sent only to that server. */
  private static URI beside(URI home, String file) {
    URI target;
    try {
      target = home.resolve(file.replace(" ", "%20").replace('\\', '/')).normalize();
    } catch (IllegalArgumentException e) {
      throw new Unusable("it is no address");
    }
    if (!home.getScheme().equals(target.getScheme())
        || !String.valueOf(home.getRawAuthority()).equals(String.valueOf(target.getRawAuthority()))
        || (target.getScheme().equals("file")
            && (target.getQuery() != null || target.isOpaque()))) {
      throw new Unusable("it leads away from where the document is. Put a copy beside that");
    }
    return target;
  }
}
