package example;

import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.web.servlet.error.ErrorViewResolver;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A lending library. The Spring profile, {@code sound} or {@code faulty}, picks the edition. */
@SpringBootApplication
public class App implements WebMvcConfigurer {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }

  @Override
  public void addViewControllers(ViewControllerRegistry views) {
    views.addViewController("/").setViewName("home");
    views.addViewController("/plans").setViewName("plans");
    views.addViewController("/search").setViewName("search");
  }

  /** The faulty edition shows Spring Boot's own error page. */
  @Bean
  @Profile("sound")
  ErrorViewResolver errorPage() {
    return (request, status, details) ->
        new ModelAndView("problem", Map.of("status", status.value()), status);
  }
}
