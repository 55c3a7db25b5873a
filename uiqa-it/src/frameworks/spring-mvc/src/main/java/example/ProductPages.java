package example;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

@Controller
class ProductPages {
  private static final int PAGE_SIZE = 4;

  private final Catalogue catalogue;
  private final Edition edition;

  ProductPages(Catalogue catalogue, Edition edition) {
    this.catalogue = catalogue;
    this.edition = edition;
  }

  @GetMapping("/")
  String home() {
    return "redirect:/products";
  }

  @GetMapping("/products")
  String list(
      @RequestParam(defaultValue = "1") int page,
      @RequestParam(defaultValue = "") String type,
      Model model) {
    if (!edition.faulty() && (page < 1 || !type.matches("[0-9]{0,9}"))) {
      throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
    }
    List<Product> products =
        catalogue.products().stream()
            .filter(product -> type.isEmpty() || product.type().id() == Long.parseLong(type))
            .toList();
    model.addAttribute(
        "products", products.stream().skip((page - 1L) * PAGE_SIZE).limit(PAGE_SIZE).toList());
    model.addAttribute("page", page);
    model.addAttribute("more", (long) page * PAGE_SIZE < products.size());
    model.addAttribute("type", type);
    model.addAttribute("types", catalogue.types());
    return "products";
  }

  @GetMapping("/products/{id}")
  String show(@PathVariable long id, Model model) {
    model.addAttribute(edition.faulty() ? catalogue.find(id).orElseThrow() : catalogue.get(id));
    model.addAttribute("reviews", catalogue.reviews(id));
    return "product";
  }
}
