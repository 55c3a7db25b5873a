package io.uiqa.model.leak;

import io.uiqa.model.leak.Signatures.Signature;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Recognises the error page that a server or framework shows when the app has none of its own. */
public final class StockPages {
  private static final List<Signature> SIGNATURES = Signatures.read("stock-pages.txt");

  /** Debug pages begin with long style sheets, but each gives itself away within this. */
  private static final int HEAD = 60_000;

  private StockPages() {}

  /** Whose stock page this is, as in "Spring Boot". It takes the source or the serialised DOM. */
  public static Optional<String> serverOf(String html) {
    String head = StringUtils.normalizeSpace(StringUtils.left(html, HEAD)).replace("> <", "><");
    return SIGNATURES.stream()
        .filter(signature -> signature.pattern().matcher(head).find())
        .map(Signature::name)
        .findFirst();
  }
}
