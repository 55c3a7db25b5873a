package example;

import org.apache.wicket.protocol.http.WicketFilter;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;

/** A shared tool shed on Apache Wicket. */
@SpringBootApplication
public class App {
  public static void main(String[] args) {
    SpringApplication.run(App.class, args);
  }

  @Bean
  FilterRegistrationBean<WicketFilter> wicket(@Value("${edition}") String edition) {
    var filter =
        new FilterRegistrationBean<>(
            new WicketFilter(new ShedApplication(edition.equals("faulty"))));
    filter.addInitParameter(WicketFilter.FILTER_MAPPING_PARAM, "/*");
    return filter;
  }
}
