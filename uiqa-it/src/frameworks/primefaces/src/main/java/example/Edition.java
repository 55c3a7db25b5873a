package example;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Whether the faults of planted.txt are switched on. */
@Component
public class Edition {
  private final boolean faulty;

  Edition(@Value("${edition}") String name) {
    faulty = name.equals("faulty");
  }

  public boolean isFaulty() {
    return faulty;
  }
}
