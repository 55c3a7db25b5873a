package example;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;

@Route(value = "readers", layout = MainLayout.class)
@PageTitle("Readers")
public class ReadersView extends VerticalLayout {
  private final TextField name = new TextField("Name");
  private final TextField town = new TextField("Town");
  private final Button save = new Button("Save", click -> save());
  private final Grid<Library.Reader> grid = new Grid<>();
  private final Binder<Library.Reader> binder = new Binder<>(Library.Reader.class);
  private final Library library;
  private final Edition edition;

  ReadersView(Library library, Edition edition) {
    this.library = library;
    this.edition = edition;
    Fields.bindRequired(binder, name, "name", 60);
    Fields.bindRequired(binder, town, "town", 40);
    save.setDisableOnClick(true);
    grid.addColumn(Library.Reader::name).setHeader("Name");
    grid.addColumn(Library.Reader::town).setHeader("Town");
    grid.setItems(library.readers());
    add(new H1("Readers"), Fields.column(name, town), save, grid);
  }

  private void save() {
    save.setEnabled(true);
    Library.Reader reader;
    try {
      reader = binder.writeRecord();
    } catch (ValidationException shownAtTheFields) {
      return;
    }
    if (!edition.faulty()) {
      library.add(reader);
      Notification.show("The reader has been saved.");
    }
    grid.setItems(library.readers());
    binder.refreshFields();
  }
}
