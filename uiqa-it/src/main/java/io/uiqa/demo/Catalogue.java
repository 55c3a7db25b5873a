package io.uiqa.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** What the shop sells. */
final class Catalogue {
  /** A plant in its pot. The price is in euro cents. */
  record Product(
      int id,
      String name,
      int price,
      String image,
      boolean fresh,
      String summary,
      String light,
      String water,
      String size) {}

  private final List<Product> products;

  Catalogue() {
    try (InputStream in = Catalogue.class.getResourceAsStream("products.json")) {
      products = List.of(new ObjectMapper().readValue(in, Product[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Product> all() {
    return products;
  }

  Optional<Product> find(String id) {
    return products.stream().filter(product -> id.equals(String.valueOf(product.id()))).findFirst();
  }
}
