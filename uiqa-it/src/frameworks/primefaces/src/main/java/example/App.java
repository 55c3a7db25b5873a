package example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A rowing club's office on Jakarta Faces and PrimeFaces. */
@SpringBootApplication
public class App implements WebMvcConfigurer {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }

  @Override
  public void addViewControllers(ViewControllerRegistry registry) {
    registry.addRedirectViewController("/", "/members.xhtml");
  }
}
