package example;

import java.security.Principal;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

@ControllerAdvice
class Navigation {
  @ModelAttribute("signedIn")
  boolean signedIn(Principal customer) {
    return customer != null;
  }
}
