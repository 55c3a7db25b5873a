package example;

import java.security.Principal;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Spring Security's defaults apply: every page needs the form login, and every post a CSRF token.
 */
@SpringBootApplication
@RestController
public class App {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }

  @GetMapping(path = "/", produces = "text/html")
  String home(Principal user) {
    return """
    <!doctype html>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Home</title>
    <p>Hello %s. Have a look at <a href="plans.html">our plans</a> today, or <a href="logout">sign out</a> now.</p>
    """
        .formatted(user.getName());
  }
}
