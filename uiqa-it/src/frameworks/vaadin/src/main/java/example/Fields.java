package example;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.formlayout.FormLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;

final class Fields {
  private Fields() {}

  /** Its columns are fixed, since a layout that measures itself first shifts what follows it. */
  static FormLayout column(Component... fields) {
    FormLayout layout = new FormLayout(fields);
    layout.setResponsiveSteps(new FormLayout.ResponsiveStep("0", 1));
    return layout;
  }

  /** Limits a text field, and binds it as one that must be filled. */
  static void bindRequired(Binder<?> binder, TextField field, String property, int maxLength) {
    String message = "Enter the %s, in up to %d characters.".formatted(property, maxLength);
    field.setMaxLength(maxLength);
    field.setI18n(new TextField.TextFieldI18n().setMaxLengthErrorMessage(message));
    binder
        .forField(field)
        .asRequired(message)
        .withValidator(value -> !value.isBlank(), message)
        .bind(property);
  }
}
