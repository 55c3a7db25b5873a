package example;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/**
 * Answers a failed postback with an error status. The faulty edition keeps the default of Faces,
 * which names the exception in a partial response with status 200.
 */
public class PostbackErrors extends ExceptionHandlerFactory {
  public PostbackErrors(ExceptionHandlerFactory wrapped) {
    super(wrapped);
  }

  @Override
  public ExceptionHandler getExceptionHandler() {
    return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
      @Override
      public void handle() {
        FacesContext context = FacesContext.getCurrentInstance();
        Iterator<ExceptionQueuedEvent> events = getUnhandledExceptionQueuedEvents().iterator();
        if (events.hasNext() && context.isPostback() && !faulty(context)) {
          sendError(context, events.next().getContext().getException());
          events.remove();
        }
        super.handle();
      }
    };
  }

  private static boolean faulty(FacesContext context) {
    return context
        .getApplication()
        .evaluateExpressionGet(context, "#{edition.faulty}", Boolean.class);
  }

  private static int status(Throwable cause) {
    if (cause instanceof ViewExpiredException) {
      return 410;
    }
    // p:inputNumber throws on a value that is no number, before any converter sees it.
    return NestedExceptionUtils.getMostSpecificCause(cause) instanceof NumberFormatException
        ? 400
        : 500;
  }

  private static void sendError(FacesContext context, Throwable cause) {
    int status = status(cause);
    if (status == 500) {
      LoggerFactory.getLogger(PostbackErrors.class).error("A postback failed", cause);
    }
    try {
      context.getExternalContext().responseSendError(status, null);
      context.responseComplete();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
