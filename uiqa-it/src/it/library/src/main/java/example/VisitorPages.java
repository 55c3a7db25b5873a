package example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.security.Principal;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What only a signed-out visitor sees. A member is sent on to the home page. */
@Controller
class VisitorPages {
  public record Registration(
      @NotBlank @Size(max = 40) String username,
      @NotBlank @Email @Size(max = 254) String email,
      @NotBlank @Size(min = 8, max = 64) String password) {}

  private final Members members;
  private final PasswordEncoder passwords;

  VisitorPages(Members members, PasswordEncoder passwords) {
    this.members = members;
    this.passwords = passwords;
  }

  @GetMapping("/login")
  String signIn(Principal member) {
    return member == null ? "login" : "redirect:/";
  }

  @GetMapping("/register")
  String blank(Principal member, Model model) {
    model.addAttribute(new Registration(null, null, null));
    return member == null ? "register" : "redirect:/";
  }

  @PostMapping("/register")
  synchronized String register(
      @Valid Registration form, BindingResult errors, RedirectAttributes next) {
    if (!errors.hasFieldErrors("username") && members.existsById(form.username())) {
      errors.rejectValue("username", "Taken");
    }
    if (errors.hasErrors()) {
      return "register";
    }
    members.save(new Member(form.username(), form.email(), passwords.encode(form.password())));
    next.addFlashAttribute("notice", "Your account is ready. Sign in to start borrowing.");
    return "redirect:/login";
  }
}
