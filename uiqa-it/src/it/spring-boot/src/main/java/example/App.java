package example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
public class App {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }

  @GetMapping(path = "/", produces = "text/html")
  String home() {
    return """
    <!doctype html>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Home</title>
    <p>Have a look at <a href="plans.html">our plans</a>, or <a href="write">write a note</a> today.</p>
    """;
  }
}
