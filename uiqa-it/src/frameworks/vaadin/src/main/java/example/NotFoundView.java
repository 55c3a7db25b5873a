package example;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;

@ParentLayout(MainLayout.class)
@PageTitle("Page not found")
public class NotFoundView extends VerticalLayout implements HasErrorParameter<NotFoundException> {
  public NotFoundView() {
    Paragraph advice =
        new Paragraph(
            "We could not find this page. Check the address, or choose a page from the menu.");
    advice.getElement().setAttribute("role", "alert");
    add(new H1("Page not found"), advice);
  }

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
    return 404;
  }
}
