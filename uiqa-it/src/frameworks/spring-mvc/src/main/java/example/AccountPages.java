package example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AccountPages {
  public record Registration(
      @NotNull(message = "{username.invalid}")
          @Pattern(regexp = "[A-Za-z0-9._\\-]{3,30}", message = "{username.invalid}")
          String username,
      @NotNull(message = "{password.invalid}")
          @Size(min = 8, max = 64, message = "{password.invalid}")
          String password,
      @NotNull(message = "{confirmation.differs}")
          @Size(min = 8, max = 64, message = "{confirmation.differs}")
          String confirmation) {}

  private final Accounts accounts;
  private final Edition edition;

  AccountPages(Accounts accounts, Edition edition) {
    this.accounts = accounts;
    this.edition = edition;
  }

  @GetMapping("/login")
  String login() {
    return "login";
  }

  @GetMapping("/register")
  String form(Model model) {
    model.addAttribute(new Registration("", "", ""));
    return "register";
  }

  @PostMapping("/register")
  String register(
      @Valid Registration registration, BindingResult errors, RedirectAttributes redirect) {
    if (!edition.faulty()
        && !errors.hasFieldErrors("confirmation")
        && !registration.confirmation().equals(registration.password())) {
      errors.rejectValue("confirmation", "confirmation.differs");
    }
    if (errors.hasErrors()) {
      return "register";
    }
    try {
      accounts.add(registration.username(), registration.password());
    } catch (DuplicateKeyException taken) {
      if (edition.faulty()) {
        throw taken;
      }
      errors.rejectValue("username", "username.taken");
      return "register";
    }
    redirect.addFlashAttribute("notice", "Your account is ready. You can sign in now.");
    return "redirect:/login";
  }
}
