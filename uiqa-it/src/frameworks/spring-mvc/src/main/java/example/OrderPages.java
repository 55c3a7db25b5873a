package example;

import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.security.Principal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A checkout in two steps, with the first kept in the session, and the customer's orders. */
@Controller
class OrderPages {
  public record Address(
      @NotBlank(message = "{street.invalid}") @Size(max = 100, message = "{street.invalid}")
          String street,
      @NotBlank(message = "{town.invalid}") @Size(max = 50, message = "{town.invalid}")
          String town) {}

  public record Order(String product, int quantity, String street, String town) {}

  private static final String CHOSEN = "chosenBasket";

  private final JdbcClient jdbc;
  private final Catalogue catalogue;

  OrderPages(JdbcClient jdbc, Catalogue catalogue) {
    this.jdbc = jdbc;
    this.catalogue = catalogue;
  }

  @GetMapping("/checkout")
  String basket(@SessionAttribute(name = CHOSEN, required = false) Basket chosen, Model model) {
    model.addAttribute(chosen == null ? new Basket() : chosen);
    return basketForm(model);
  }

  @PostMapping("/checkout")
  String choose(@Valid Basket basket, BindingResult errors, HttpSession session, Model model) {
    if (!errors.hasErrors() && catalogue.find(basket.getProductId()).isEmpty()) {
      errors.rejectValue("productId", "productId.invalid");
    }
    if (errors.hasErrors()) {
      return basketForm(model);
    }
    session.setAttribute(CHOSEN, basket);
    return "redirect:/checkout/address";
  }

  private String basketForm(Model model) {
    model.addAttribute("products", catalogue.products());
    return "basket";
  }

  @GetMapping("/checkout/address")
  String address(HttpSession session, Model model) {
    model.addAttribute(new Address("", ""));
    return session.getAttribute(CHOSEN) == null ? "redirect:/checkout" : "address";
  }

  @PostMapping("/checkout/address")
  String place(
      @Valid Address address,
      BindingResult errors,
      HttpSession session,
      Principal customer,
      RedirectAttributes redirect) {
    if (!(session.getAttribute(CHOSEN) instanceof Basket basket)) {
      redirect.addFlashAttribute(
          "problem", "Your basket is empty, so no order was placed. Choose a plant first.");
      return "redirect:/checkout";
    }
    if (errors.hasErrors()) {
      return "address";
    }
    jdbc.sql(
            "insert into purchase (customer, product_id, quantity, street, town) values (?, ?, ?,"
                + " ?, ?)")
        .params(
            customer.getName(),
            basket.getProductId(),
            basket.getQuantity(),
            address.street(),
            address.town())
        .update();
    session.removeAttribute(CHOSEN);
    redirect.addFlashAttribute("notice", "Thank you. Your order has been placed.");
    return "redirect:/orders";
  }

  @GetMapping("/orders")
  String orders(Principal customer, Model model) {
    model.addAttribute(
        "orders",
        jdbc.sql(
                "select p.name product, quantity, street, town from purchase o join product p on"
                    + " p.id = o.product_id where customer = ? order by o.id desc")
            .param(customer.getName())
            .query(Order.class)
            .list());
    return "orders";
  }
}
