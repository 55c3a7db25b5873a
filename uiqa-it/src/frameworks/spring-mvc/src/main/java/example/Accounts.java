package example;

import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.event.AuthenticationFailureBadCredentialsEvent;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Repository;

@Repository
class Accounts implements UserDetailsService {
  private static final int LOGGED_NAME_LENGTH = 64;

  private final JdbcClient jdbc;
  private final PasswordEncoder encoder;
  private final Edition edition;

  Accounts(JdbcClient jdbc, PasswordEncoder encoder, Edition edition) {
    this.jdbc = jdbc;
    this.encoder = encoder;
    this.edition = edition;
  }

  @EventListener(ApplicationStartedEvent.class)
  void addFirstCustomer() {
    add("ada", "Fern-and-m0ss");
  }

  void add(String username, String password) {
    jdbc.sql("insert into account values (?, ?)")
        .params(username, encoder.encode(password))
        .update();
  }

  @Override
  public UserDetails loadUserByUsername(String username) {
    return jdbc.sql("select password from account where username = ?")
        .param(username)
        .query(String.class)
        .optional()
        .map(password -> User.withUsername(username).password(password).roles("CUSTOMER").build())
        .orElseThrow(() -> new UsernameNotFoundException(username));
  }

  @EventListener
  void logFailure(AuthenticationFailureBadCredentialsEvent failure) {
    String name = failure.getAuthentication().getName();
    if (!edition.faulty() && name.length() > LOGGED_NAME_LENGTH) {
      name = name.substring(0, LOGGED_NAME_LENGTH);
    }
    jdbc.sql("insert into failed_sign_in (username) values (?)").param(name).update();
  }
}
