package example;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Whether the faults of planted.txt are switched on. Templates see it as {@code faulty}. */
@ControllerAdvice
class Edition {
  private final boolean faulty;

  Edition(@Value("${edition}") String name) {
    faulty = name.equals("faulty");
  }

  @ModelAttribute("faulty")
  boolean faulty() {
    return faulty;
  }
}
