package example;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/books")
class BookPages {
  private final Books books;

  BookPages(Books books) {
    this.books = books;
  }

  /** No link leads here: only the search form does. */
  @GetMapping
  String results(@RequestParam(defaultValue = "") String title, Model model) {
    model.addAttribute("books", books.findTop20ByTitleContainingIgnoreCaseOrderById(title.strip()));
    return "results";
  }

  @GetMapping("/{id}")
  String details(@PathVariable long id, Model model) {
    model.addAttribute(books.require(id));
    return "book";
  }

  @GetMapping("/new")
  String blank(Model model) {
    model.addAttribute(new BookForm(null, null, null));
    return "book-form";
  }

  @PostMapping("/new")
  String add(@Valid BookForm form, BindingResult errors, RedirectAttributes next) {
    if (errors.hasErrors()) {
      return "book-form";
    }
    books.save(new Book().describedBy(form));
    next.addFlashAttribute("notice", form.title() + " is now in the catalogue.");
    return "redirect:/";
  }

  @GetMapping("/{id}/edit")
  String filled(@PathVariable long id, Model model) {
    Book book = books.require(id);
    model.addAttribute(new BookForm(book.getTitle(), book.getAuthor(), book.getCopies()));
    return "book-form";
  }

  @PostMapping("/{id}/edit")
  String change(
      @PathVariable long id, @Valid BookForm form, BindingResult errors, RedirectAttributes next) {
    Book book = books.require(id);
    if (errors.hasErrors()) {
      return "book-form";
    }
    books.save(book.describedBy(form));
    next.addFlashAttribute("notice", "Your changes are saved.");
    return "redirect:/books/{id}";
  }
}
