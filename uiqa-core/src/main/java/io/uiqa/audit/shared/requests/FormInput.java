package io.uiqa.audit.shared.requests;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The fields that a button sends, as the page has them now. */
public record FormInput(Session session, Control button) {
  private static final Pattern TYPED =
      Pattern.compile(
          "text|search|email|url|tel|password|number|textarea|date|datetime-local|time|month");
  private static final Pattern SECRET =
      Pattern.compile("(?i)pass|cvc|cvv|csc|one-time|otp|captcha|\\bpin\\b|security.?code");

  /**
   * One field.
   *
   * @param name the same after the page has been drawn anew
   * @param clues all that tells what it is for
   * @param constraints its validation attributes
   */
  public record Field(
      int key,
      String type,
      String name,
      String label,
      String clues,
      String value,
      JsonNode constraints) {
    public boolean isTyped() {
      return TYPED.matcher(type).matches();
    }

    /** The same field in a later look at its form. One with no name is known by its place. */
    public Optional<Field> among(List<Field> form) {
      Predicate<Field> namesake = other -> other.name.equals(name) && !name.isEmpty();
      return form.stream()
          .filter(other -> namesake.test(other) && other.key == key)
          .findFirst()
          .or(() -> form.stream().filter(namesake).findFirst())
          .or(
              () ->
                  form.stream()
                      .filter(other -> other.key == key && other.label.equals(label))
                      .findFirst());
    }

    /** A page does well to wipe it. */
    public boolean isSecret() {
      return type.equals("password") || SECRET.matcher(clues).find();
    }

    @Override
    public String toString() {
      return type + " " + name;
    }
  }

  /** 0 when the button cannot be seen. */
  public int buttonKey() {
    return session.locate(button.step());
  }

  public List<Field> fields() {
    return session
        .call(
            PageScript.FIELDS,
            "fieldsSentBy",
            JsonNode.class,
            buttonKey(),
            session.safety().avoidedSelectors(),
            List.of())
        .valueStream()
        .filter(field -> !field.path("avoided").asBoolean())
        .map(FormInput::fieldOf)
        .filter(field -> !session.safety().avoids(field.label()))
        .toList();
  }

  private static Field fieldOf(JsonNode field) {
    JsonNode clues = field.path("clues");
    String label = clues.path("label").asText();
    String name = clues.path("name").asText();
    return new Field(
        field.path("key").asInt(),
        field.path("type").asText(),
        name.isEmpty() ? label : name,
        label.isEmpty() ? name : label,
        clues.valueStream().map(JsonNode::asText).collect(Collectors.joining(" ")),
        field.path("value").asText(),
        field.path("constraints"));
  }

  /** Enters each value, and leaves the last field. */
  public void enter(Map<Field, String> values) {
    values.forEach((field, value) -> session.perform(Step.of(Verb.TYPE, value), field.key()));
    session.perform(Step.of(Verb.LEAVE));
  }

  /**
   * A wrong password must not count against a real account, whatever the page or the pom fills in.
   */
  void inventUser(int attempt) {
    if (button.purpose() == Purpose.SIGN_IN) {
      fields().stream()
          .filter(field -> field.type().matches("text|email"))
          .findFirst()
          .ifPresent(
              user ->
                  enter(
                      Map.of(
                          user,
                          "nobody"
                              + attempt
                              + (user.value().contains("@") ? "@example.com" : ""))));
    }
  }

  public boolean takesPayment(List<Field> fields) {
    return MessageCue.PAYMENT.isIn(button.element().text())
        || fields.stream()
            .anyMatch(
                field -> field.clues().startsWith("cc-") || MessageCue.PAYMENT.isIn(field.label()));
  }

  /** The labels of the fields that held something typed, and are there but empty now. */
  public List<String> wipedSince(List<Field> earlier) {
    if (earlier.isEmpty()) {
      return List.of();
    }
    List<String> blank =
        fields().stream().filter(field -> field.value().isEmpty()).map(Field::name).toList();
    return earlier.stream()
        .filter(field -> field.isTyped() && !field.isSecret() && !field.value().isBlank())
        .filter(field -> !field.name().isEmpty() && blank.contains(field.name()))
        .map(Field::label)
        .toList();
  }
}
