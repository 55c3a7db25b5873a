package example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The customer's wish list, which is filled by hand or from a file. */
@Controller
@RequestMapping("/wishes")
class WishPages {
  public record Wish(
      @NotBlank(message = "{plant.invalid}") @Size(max = LONGEST, message = "{plant.invalid}")
          String plant) {}

  private static final int LONGEST = 80;
  private static final int LARGEST_FILE = 100_000;

  private final JdbcClient jdbc;
  private final Edition edition;

  WishPages(JdbcClient jdbc, Edition edition) {
    this.jdbc = jdbc;
    this.edition = edition;
  }

  @GetMapping
  String show(Principal customer, Model model) {
    model.addAttribute(new Wish(""));
    return list(customer, model);
  }

  @PostMapping
  String save(
      @Valid Wish wish,
      BindingResult errors,
      Principal customer,
      Model model,
      RedirectAttributes redirect) {
    if (errors.hasErrors()) {
      return list(customer, model);
    }
    if (!edition.faulty()) {
      add(customer, wish.plant());
      redirect.addFlashAttribute("notice", "Your wish has been saved.");
    }
    return "redirect:/wishes";
  }

  @GetMapping("/import")
  String importForm() {
    return "import";
  }

  @PostMapping("/import")
  String importFile(
      @RequestParam(required = false) MultipartFile file,
      Principal customer,
      Model model,
      RedirectAttributes redirect)
      throws IOException {
    if (file == null
        || !String.valueOf(file.getOriginalFilename()).matches("(?is).*\\.(txt|csv)")) {
      return refuseFile(model, "Choose a file whose name ends in .txt or .csv.");
    }
    if (file.getSize() > LARGEST_FILE) {
      return refuseFile(model, "This file is too large. Choose one of up to 100 kB.");
    }
    List<String> plants =
        new String(file.getBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    if (!edition.faulty() && plants.isEmpty()) {
      return refuseFile(model, "This file is empty. Choose one with a plant on each line.");
    }
    if (plants.stream().anyMatch(plant -> plant.length() > LONGEST)) {
      return refuseFile(
          model, "A line of this file is too long. Shorten each to 80 characters or fewer.");
    }
    redirect.addFlashAttribute(
        "notice", "Your list has been imported, starting with " + plants.get(0) + ".");
    plants.forEach(plant -> add(customer, plant));
    return "redirect:/wishes";
  }

  private static String refuseFile(Model model, String reason) {
    model.addAttribute("fileError", reason);
    return "import";
  }

  private void add(Principal customer, String plant) {
    jdbc.sql("insert into wish (customer, plant) values (?, ?)")
        .params(customer.getName(), plant)
        .update();
  }

  private String list(Principal customer, Model model) {
    model.addAttribute(
        "wishes",
        jdbc.sql("select plant from wish where customer = ? order by id desc")
            .param(customer.getName())
            .query(String.class)
            .list());
    return "wishes";
  }
}
