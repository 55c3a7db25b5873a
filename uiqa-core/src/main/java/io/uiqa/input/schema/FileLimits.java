package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The files at and around the limits of an upload. */
final class FileLimits {
  private static final int LARGEST_FILE = 64 << 20;

  private FileLimits() {}

  static List<Variant> of(JsonNode sample, Shape shape) {
    List<Variant> variants = new ArrayList<>();
    Upload file = Json.held(sample, Upload.class).orElseThrow();
    JsonNode terms = shape.get(Schema.FILE);
    variants.add(variant(file.sized(0), Validity.OPEN, "an empty file"));
    variants.add(variant(file.sized(1), Validity.OPEN, "a file of 1 byte"));
    int most = terms.path("maxSize").asInt(0);
    if (most > file.size() && most <= LARGEST_FILE) {
      // A limit of "1 MB" may be meant as either, so only past both is a file surely too large.
      int binary = most % 1_000_000 == 0 ? (most / 1_000_000) << 20 : most;
      for (int beyond = 1; beyond >= -1; beyond--) {
        int size = beyond == 1 ? binary + 1 : most + beyond;
        Variant near =
            Variant.near(
                Kind.FILE,
                Json.NODES.pojoNode(file.sized(size)),
                Validity.of(beyond < 1),
                "a file of " + size + " bytes",
                "maximum of " + (beyond == 1 ? binary : most) + " bytes",
                false,
                beyond);
        variants.add(near);
      }
      if (binary != most) {
        variants.add(
            variant(
                file.sized(most + 1),
                Validity.OPEN,
                "a file over the limit in MB, and under it in MiB"));
      }
    } else {
      variants.add(variant(file.sized((1 << 20) + 1), Validity.OPEN, "a file of just over 1 MiB"));
    }
    if (!terms.path("accept").asText().matches("|.*(\\*/\\*|octet-stream).*")) {
      variants.add(
          variant(
              new Upload("uiqa.uiqa", "application/x-uiqa", 16),
              Validity.INVALID,
              "a file of a type that is not accepted"));
    }
    return variants;
  }

  private static Variant variant(Upload file, Validity expectation, String description) {
    return new Variant(Kind.FILE, Json.NODES.pojoNode(file), expectation, description);
  }
}
