package example;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder.SecretKeyFactoryAlgorithm;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;

/** All but registration needs the form login, and every post a CSRF token. */
@Configuration
class Security {
  @Bean
  SecurityFilterChain filters(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers("/login", "/register", "/error", "/*.css")
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .formLogin(
            login ->
                login
                    .loginPage("/login")
                    .defaultSuccessUrl("/", true)
                    .failureHandler(keepingTheName()))
        .build();
  }

  private static AuthenticationFailureHandler keepingTheName() {
    return (request, response, refusal) -> {
      request.getSession().setAttribute("triedName", request.getParameter("username"));
      response.sendRedirect(request.getContextPath() + "/login?error");
    };
  }

  /** Few rounds, because an audit registers many members. */
  @Bean
  PasswordEncoder passwords() {
    return new Pbkdf2PasswordEncoder("", 16, 1000, SecretKeyFactoryAlgorithm.PBKDF2WithHmacSHA256);
  }

  @Bean
  UserDetailsService users(Members members) {
    return name ->
        members
            .findById(name)
            .map(member -> User.withUsername(name).password(member.passwordHash()).build())
            .orElseThrow(() -> new UsernameNotFoundException(name));
  }
}
