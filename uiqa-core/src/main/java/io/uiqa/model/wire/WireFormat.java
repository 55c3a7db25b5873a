package io.uiqa.model.wire;

import io.uiqa.model.safety.Request;
import java.util.List;
import java.util.Optional;

/** How one framework's script talks to its server. */
public interface WireFormat {
  /** Empty for an answer in another format. */
  Optional<PageUpdate> read(String body);

  /** Whether a request is in this format. */
  boolean speaks(Request request);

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

  static boolean isSpokenBy(Request request) {
    return all().stream().anyMatch(format -> format.speaks(request));
  }

  /** As {@link #renew}, in whichever format the query is. */
  static String queryOn(String page, String query) {
    return all().stream()
        .flatMap(format -> format.renew(query, page).stream())
        .findFirst()
        .orElse(query);
  }
}
