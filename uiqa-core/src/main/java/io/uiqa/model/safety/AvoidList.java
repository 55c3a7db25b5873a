package io.uiqa.model.safety;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.PathPattern;
import io.uiqa.config.Url;
import io.uiqa.config.words.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entries of {@code avoid}, sorted by their form into addresses, selectors and labels. */
final class AvoidList {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?is)(?:(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\\s+)?(?:(https?://[^/]+)(.*)|((?:/|\\*\\*|#!?/|[\\w.*-]+/).*))");
  private static final Pattern SELECTOR =
      Pattern.compile("(?s).*[.#\\[:>*+~].*|[a-z][a-z0-9-]*( [a-z][a-z0-9-]*)*");

  /** An empty method or origin stands for any. */
  private record Address(String entry, String method, String origin, PathPattern path) {}

  private final BaseUrl base;
  private final List<Address> addresses = new ArrayList<>();
  private final List<String> controls = new ArrayList<>();

  AvoidList(BaseUrl base, List<String> entries) {
    this.base = base;
    for (String entry : entries) {
      Matcher address = ADDRESS.matcher(entry);
      if (address.matches()) {
        addresses.add(address(entry, address));
      }
      // "Import/Export" is a label as likely as a path.
      if (!address.matches() || entry.matches("(?s)[\\w-]+/(?!/).*")) {
        controls.add(entry);
      }
    }
  }

  private static Address address(String entry, Matcher parts) {
    String method = parts.group(1) == null ? "" : parts.group(1).toUpperCase(Locale.ROOT);
    if (parts.group(2) == null) {
      return new Address(
          entry, method, "", new PathPattern(parts.group(4).replaceFirst("^#!?", "")));
    }
    String origin = Url.parse(parts.group(2)).map(Url::origin).orElse(parts.group(2));
    return new Address(
        entry, method, origin, new PathPattern(parts.group(3).isEmpty() ? "**" : parts.group(3)));
  }

  /** The entry that covers a request. Its path counts from the base URL and from the origin. */
  Optional<String> entryFor(Set<String> methods, Url url, boolean isApp) {
    if (addresses.isEmpty()) {
      return Optional.empty();
    }
    String fromOrigin = url.path() + url.query() + url.fragment();
    String fromBase = base.pathOf(url).orElse(fromOrigin);
    return addresses.stream()
        .filter(address -> address.method.isEmpty() || methods.contains(address.method))
        .filter(address -> address.origin.isEmpty() ? isApp : address.origin.equals(url.origin()))
        .filter(address -> address.path.matches(fromOrigin) || address.path.matches(fromBase))
        .map(Address::entry)
        .findFirst();
  }

  /** The entry whose words the label holds. */
  Optional<String> entryFor(String label) {
    List<String> words = Words.of(label);
    return controls.stream()
        .filter(entry -> !entry.matches("(?s)[.#\\[].*"))
        .filter(
            entry ->
                Words.of(entry).isEmpty()
                    ? label.contains(entry)
                    : Collections.indexOfSubList(words, Words.of(entry)) >= 0)
        .findFirst();
  }

  List<String> selectors() {
    return controls.stream().filter(SELECTOR.asMatchPredicate()).toList();
  }
}
