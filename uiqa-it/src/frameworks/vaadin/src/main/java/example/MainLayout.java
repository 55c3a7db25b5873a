package example;

import com.vaadin.flow.component.Component;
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
                link("Books", BooksView.class), link("Readers", ReadersView.class))));
  }

  /** Loads its page anew, since Vaadin's router throws when quick clicks overtake a navigation. */
  private static RouterLink link(String text, Class<? extends Component> view) {
    RouterLink link = new RouterLink(text, view);
    link.getElement().setAttribute("router-ignore", true);
    return link;
  }
}
