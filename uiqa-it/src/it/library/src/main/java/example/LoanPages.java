package example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.security.Principal;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Borrowing takes two steps. The second is the answer to a post, and cannot be linked to. */
@Controller
@RequestMapping("/books/{id}/loan")
class LoanPages {
  public record Period(@NotNull @Min(1) Integer weeks) {}

  private final Books books;
  private final Loans loans;
  private final int maxWeeks;

  LoanPages(Books books, Loans loans, @Value("${library.max-weeks}") int maxWeeks) {
    this.books = books;
    this.loans = loans;
    this.maxWeeks = maxWeeks;
  }

  @ModelAttribute(binding = false)
  Book book(@PathVariable long id) {
    return books.require(id);
  }

  @GetMapping
  String choose(Model model) {
    model.addAttribute(new Period(null));
    return "loan-period";
  }

  @PostMapping
  String review(@Valid Period period, BindingResult errors) {
    return allowed(period, errors) ? "loan-review" : "loan-period";
  }

  @PostMapping("/confirm")
  String confirm(
      @PathVariable long id,
      @Valid Period period,
      BindingResult errors,
      Principal member,
      RedirectAttributes next) {
    if (!allowed(period, errors)) {
      return "loan-period";
    }
    loans.save(new Loan(books.require(id), member.getName(), period.weeks()));
    next.addFlashAttribute("notice", "The book is waiting for you at the front desk.");
    return "redirect:/books/{id}";
  }

  private boolean allowed(Period period, BindingResult errors) {
    if (!errors.hasErrors() && period.weeks() > maxWeeks) {
      errors.rejectValue("weeks", "Max");
    }
    return !errors.hasErrors();
  }
}
