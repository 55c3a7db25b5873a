package example;

import com.vaadin.flow.component.page.AppShellConfigurator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** A lending library on Vaadin Flow. */
@SpringBootApplication
public class App implements AppShellConfigurator {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }
}
