package example;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.SystemMessages;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** What the user is told while a request is under way, and when it fails. */
@Component
class Feedback implements VaadinServiceInitListener {
  private final Edition edition;

  Feedback(Edition edition) {
    this.edition = edition;
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.getSource().setSystemMessagesProvider(info -> systemMessages());
    event.getSource().addUIInitListener(init -> configure(init.getUI()));
    if (!edition.faulty()) {
      event
          .getSource()
          .addSessionInitListener(init -> init.getSession().setErrorHandler(Feedback::report));
    }
  }

  private void configure(UI ui) {
    ui.getLoadingIndicatorConfiguration().setApplyDefaultTheme(!edition.faulty());
    ui.getReconnectDialogConfiguration()
        .setDialogText(
            "The server is unavailable or your connection is down. Please wait while we try"
                + " again.");
    ui.getReconnectDialogConfiguration()
        .setDialogTextGaveUp(
            "The server is unavailable or your connection is down. Reload the page in a few"
                + " minutes.");
  }

  private static SystemMessages systemMessages() {
    CustomizedSystemMessages messages = new CustomizedSystemMessages();
    messages.setSessionExpiredNotificationEnabled(true);
    messages.setSessionExpiredCaption("Your session has ended");
    messages.setSessionExpiredMessage(
        "Your last entry was not saved. Click here to reload the page.");
    messages.setInternalErrorCaption("The server has a problem");
    messages.setInternalErrorMessage(
        "We could not complete your request. Click here to reload the page.");
    return messages;
  }

  private static void report(ErrorEvent error) {
    LoggerFactory.getLogger(Feedback.class).error("A request failed", error.getThrowable());
    if (UI.getCurrent() != null) {
      Notification.show("Our server could not complete your request. Try again in a few minutes.")
          .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
  }
}
