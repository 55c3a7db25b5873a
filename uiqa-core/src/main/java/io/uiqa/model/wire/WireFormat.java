package io.uiqa.model.wire;

import io.uiqa.config.Url;
import java.util.List;
import java.util.Optional;

/** How one framework's script talks to its server. */
public interface WireFormat {
  /** Empty for an answer in another format. */
  Optional<PageUpdate> read(String body);

  /** As the names of its requests spell it. */
  String name();

  /** Whether a request is in this format, be it a script's or a classic form post. */
  boolean speaks(Url url, String body);

  /** What a script says in a request that is in this format. */
  Optional<WireMessage> message(Url url, String body);

  /** A request's query as a fresh copy of its page would send it, where that differs. */
  default Optional<String> renew(String query, String page) {
    return Optional.empty();
  }

  private static List<WireFormat> all() {
    return List.of(new FacesFormat(), new WicketFormat(), new VaadinFormat());
  }

  /** What an answer tells its page to do, if it is in any known format. */
  static Optional<PageUpdate> updateIn(String body) {
    return all().stream().flatMap(format -> format.read(body).stream()).findFirst();
  }

  static boolean isSpokenBy(Url url, String body) {
    return all().stream().anyMatch(format -> format.speaks(url, body));
  }

  /** As {@link #message}, in whichever format the request is. */
  static Optional<WireMessage> messageIn(Url url, String body) {
    return all().stream()
        .filter(format -> format.speaks(url, body))
        .flatMap(format -> format.message(url, body).stream())
        .findFirst();
  }

  /** The framework of a request whose name has a {@link WireMessage#label}. */
  static Optional<String> frameworkIn(String name) {
    return all().stream()
        .map(WireFormat::name)
        .filter(one -> name.contains(" (" + one + ": "))
        .findFirst();
  }

  /**
   * The cause of a silent wait or failure of such a request: its framework has one hook for all.
   */
  static Optional<String> senderOf(String name) {
    return frameworkIn(name).map("The requests of %s"::formatted);
  }

  /** A text without the {@link WireMessage#label} of a request that it names. */
  static String unlabelled(String text) {
    return frameworkIn(text)
        .map(name -> text.replaceAll(" \\(" + name + ": [^)]*\\)", ""))
        .orElse(text);
  }

  /** As {@link #renew}, in whichever format the query is. */
  static String queryOn(String page, String query) {
    return all().stream()
        .flatMap(format -> format.renew(query, page).stream())
        .findFirst()
        .orElse(query);
  }
}
