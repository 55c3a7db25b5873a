package example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.unbescape.html.HtmlEscape;

/** The shop's oldest form. It is served and posted in ISO-8859-1. */
@Controller
@RequestMapping("/contact")
class ContactPages {
  public record Enquiry(
      @NotNull(message = "{desk.invalid}") @Pattern(regexp = DESK, message = "{desk.invalid}")
          String desk,
      @NotNull(message = "{branch.invalid}")
          @Pattern(regexp = "Zürich|Malmö|Besançon", message = "{branch.invalid}")
          String branch,
      @NotBlank(message = "{question.invalid}") @Size(max = 500, message = "{question.invalid}")
          String question) {

    /** Browsers send what the charset lacks as character references, and a line break as CRLF. */
    public Enquiry {
      question = question == null ? "" : HtmlEscape.unescapeHtml(question).replace("\r\n", "\n");
    }

    public String questionAsHtml() {
      return HtmlEscape.escapeHtml4(question);
    }
  }

  private static final String DESK = "Kundenbüro";

  private final JdbcClient jdbc;

  ContactPages(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @GetMapping
  String form(Model model) {
    model.addAttribute(new Enquiry(DESK, "Zürich", ""));
    return "contact";
  }

  @PostMapping
  String send(@Valid Enquiry enquiry, BindingResult errors, RedirectAttributes redirect) {
    if (errors.hasErrors()) {
      return "contact";
    }
    jdbc.sql("insert into enquiry (branch, question) values (?, ?)")
        .params(enquiry.branch(), enquiry.question())
        .update();
    redirect.addFlashAttribute(
        "notice", "Thank you. Your question has been sent to " + enquiry.branch() + ".");
    return "redirect:/contact";
  }
}
