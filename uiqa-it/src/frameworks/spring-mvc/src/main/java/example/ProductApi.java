package example;

import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping(path = "/api", produces = "application/json")
class ProductApi {
  public record Delivery(LocalDate date) {}

  private static final int SMALLEST_POT = 5;

  private final Catalogue catalogue;
  private final Edition edition;

  ProductApi(Catalogue catalogue, Edition edition) {
    this.catalogue = catalogue;
    this.edition = edition;
  }

  @GetMapping("/types")
  List<ProductType> types() {
    return catalogue.types();
  }

  @GetMapping("/products")
  List<Product> products() {
    return catalogue.products();
  }

  @GetMapping("/products/{id}")
  Product product(@PathVariable long id) {
    return catalogue.get(id);
  }

  @PostMapping("/products")
  @ResponseStatus(HttpStatus.CREATED)
  Product add(@Valid @RequestBody Product product) {
    if (!edition.faulty() && product.potSize() < SMALLEST_POT) {
      throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "potSize must be at least 5");
    }
    if (catalogue.types().stream().noneMatch(type -> type.id().equals(product.type().id()))) {
      throw new ResponseStatusException(
          HttpStatus.BAD_REQUEST, "type.id must be the id of a product type");
    }
    return catalogue.add(product);
  }

  @GetMapping("/products/{id}/delivery")
  Delivery delivery(@PathVariable long id) {
    return new Delivery(LocalDate.now().plusDays(catalogue.get(id).potSize() > 20 ? 5 : 2));
  }

  @PostMapping("/products/{id}/reviews")
  @ResponseStatus(HttpStatus.CREATED)
  Review review(@PathVariable long id, @Valid @RequestBody Review review) {
    catalogue.addReview(catalogue.get(id).id(), review);
    return review;
  }
}
