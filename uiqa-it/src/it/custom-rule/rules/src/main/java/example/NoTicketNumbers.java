package example;

import io.uiqa.api.MessageRule;
import io.uiqa.api.Severity;
import java.util.Optional;

/** The team's ticket numbers mean nothing to a customer. */
public final class NoTicketNumbers implements MessageRule {
  @Override
  public String name() {
    return "no-ticket-numbers";
  }

  @Override
  public Severity severity() {
    return Severity.MAJOR;
  }

  @Override
  public String fix() {
    return "Keep ticket numbers in the log.";
  }

  @Override
  public Optional<String> check(String text, String language, String kind) {
    return text.contains("SHOP-") ? Optional.of("It names a ticket.") : Optional.empty();
  }
}
