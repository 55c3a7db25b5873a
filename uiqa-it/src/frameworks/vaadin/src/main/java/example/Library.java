package example;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

/** Stands in for a database, whose column for a book's title has a length. */
@Component
class Library {
  public record Book(String title, String author, Integer copies, String notes) {}

  public record Reader(String name, String town) {}

  private final List<Book> books =
      new CopyOnWriteArrayList<>(List.of(new Book("Persuasion", "Jane Austen", 2, "Large print")));
  private final List<Reader> readers =
      new CopyOnWriteArrayList<>(List.of(new Reader("Ada Byron", "London")));
  private final int titleLength;

  Library(Edition edition) {
    titleLength = edition.faulty() ? 40 : 80;
  }

  List<Book> books() {
    return List.copyOf(books);
  }

  List<Reader> readers() {
    return List.copyOf(readers);
  }

  void add(Book book) {
    if (book.title().length() > titleLength) {
      throw new IllegalArgumentException("Value too long for column TITLE");
    }
    books.add(0, book);
  }

  void add(Reader reader) {
    readers.add(0, reader);
  }
}
