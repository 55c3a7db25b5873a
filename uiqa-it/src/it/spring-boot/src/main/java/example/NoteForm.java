package example;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class NoteForm {
  private final Notes notes;

  NoteForm(Notes notes) {
    this.notes = notes;
  }

  @GetMapping("/write")
  String empty(Model model) {
    model.addAttribute(new Note(null, null, null, null, null));
    return "write";
  }

  @PostMapping("/write")
  String save(@Valid @ModelAttribute Note note, BindingResult errors, RedirectAttributes next) {
    if (errors.hasErrors()) {
      return "write";
    }
    notes.add(note);
    next.addFlashAttribute("saved", note.title());
    return "redirect:/write";
  }
}
