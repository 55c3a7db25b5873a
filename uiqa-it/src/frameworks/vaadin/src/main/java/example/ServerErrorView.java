package example;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import org.slf4j.LoggerFactory;

@ParentLayout(MainLayout.class)
@PageTitle("The server has a problem")
public class ServerErrorView extends VerticalLayout implements HasErrorParameter<Exception> {
  public ServerErrorView() {
    Paragraph advice =
        new Paragraph("Our server could not open this page. Try again in a few minutes.");
    advice.getElement().setAttribute("role", "alert");
    add(new H1("The server has a problem"), advice);
  }

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
    LoggerFactory.getLogger(ServerErrorView.class).error("A page failed", error.getException());
    return 500;
  }
}
