package example;

import java.nio.charset.StandardCharsets;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.filter.CharacterEncodingFilter;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** Keeps the contact form in ISO-8859-1, while all other pages are in UTF-8. */
@Configuration
class ContactCharset {
  private static final String CHARSET = StandardCharsets.ISO_8859_1.name();

  /** Runs after Spring Boot's own encoding filter, and before the CSRF check reads the body. */
  @Bean
  FilterRegistrationBean<CharacterEncodingFilter> contactEncodingFilter() {
    var registration = new FilterRegistrationBean<>(new CharacterEncodingFilter(CHARSET, true));
    registration.addUrlPatterns("/contact");
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
    return registration;
  }

  @Bean
  ThymeleafViewResolver contactViewResolver(SpringTemplateEngine engine) {
    ThymeleafViewResolver resolver = new ThymeleafViewResolver();
    resolver.setTemplateEngine(engine);
    resolver.setViewNames(new String[] {"contact"});
    resolver.setContentType("text/html;charset=" + CHARSET);
    resolver.setCharacterEncoding(CHARSET);
    resolver.setOrder(0);
    return resolver;
  }
}
