package example;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;

@Route(value = "", layout = MainLayout.class)
@PageTitle("Books")
public class BooksView extends VerticalLayout {
  private final TextField title = new TextField("Title");
  private final TextField author = new TextField("Author");
  private final IntegerField copies = new IntegerField("Copies");
  private final TextArea notes = new TextArea("Notes");
  private final Button add = new Button("Add book", click -> save());
  private final Grid<Library.Book> grid = new Grid<>();
  private final Binder<Library.Book> binder = new Binder<>(Library.Book.class);
  private final Library library;
  private final Edition edition;

  BooksView(Library library, Edition edition) {
    this.library = library;
    this.edition = edition;
    bindFields();
    add.setDisableOnClick(!edition.faulty());
    grid.addColumn(Library.Book::title).setHeader("Title");
    grid.addColumn(Library.Book::author).setHeader("Author");
    grid.addColumn(Library.Book::copies).setHeader("Copies");
    grid.addColumn(Library.Book::notes).setHeader("Notes");
    grid.setItems(library.books());
    add(new H1("Books"), Fields.column(title, author, copies, notes), add, grid);
  }

  private void bindFields() {
    Fields.bindRequired(binder, title, "title", 80);
    if (edition.faulty()) {
      author.setRequiredIndicatorVisible(true);
      author.setMaxLength(60);
      author.setI18n(
          new TextField.TextFieldI18n()
              .setMaxLengthErrorMessage("Enter the author, in up to 60 characters."));
      binder.bind(author, "author");
    } else {
      Fields.bindRequired(binder, author, "author", 60);
    }

    String range = "Enter the copies as a whole number from 1 to 50.";
    copies.setMin(1);
    copies.setMax(50);
    copies.setI18n(
        new IntegerField.IntegerFieldI18n()
            .setBadInputErrorMessage(range)
            .setMinErrorMessage(range)
            .setMaxErrorMessage(range));
    binder
        .forField(copies)
        .asRequired(range)
        .withDefaultValidator(!edition.faulty())
        .bind("copies");

    notes.setMaxLength(200);
    notes.setI18n(
        new TextArea.TextAreaI18n()
            .setMaxLengthErrorMessage("Shorten the notes to 200 characters or fewer."));
    binder.bind(notes, "notes");
  }

  private void save() {
    add.setEnabled(true);
    try {
      library.add(binder.writeRecord());
    } catch (ValidationException shownAtTheFields) {
      return;
    }
    grid.setItems(library.books());
    Notification.show("The book has been added.");
    if (!edition.faulty()) {
      binder.refreshFields();
    }
  }
}
