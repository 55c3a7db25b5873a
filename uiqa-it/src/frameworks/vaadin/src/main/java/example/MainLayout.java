package example;

import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;

public class MainLayout extends VerticalLayout implements RouterLayout {
  public MainLayout() {
    setMaxWidth("50rem");
    add(
        new Nav(
            new HorizontalLayout(
                new RouterLink("Books", BooksView.class),
                new RouterLink("Readers", ReadersView.class))));
  }
}
