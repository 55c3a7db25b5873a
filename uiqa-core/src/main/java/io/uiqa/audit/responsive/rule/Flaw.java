package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.model.finding.RuleDescription;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a rule sees wrong in one layout. Elements are named by their keys, and 0 names none.
 *
 * @param subject the element to change
 * @param lineage the subject, its parent and its grandparent
 * @param other the element that the subject hits or leaves
 * @param victim the element whose content suffers
 * @param spot where it shows, relative to the victim's box
 * @param size how bad it is, for choosing among the flaws of one subject
 * @param message a sentence without its widths, in which {@code {subject}} and {@code {other}}
 *     stand for the elements
 * @param slight too small to be a fault by itself. It only carries the range of a larger one to its
 *     true end
 */
public record Flaw(
    RuleDescription rule,
    Severity severity,
    int subject,
    List<Integer> lineage,
    int other,
    int victim,
    @Nullable Rect spot,
    double size,
    String message,
    Proof proof,
    boolean slight) {

  /** In pixels. Less is rounding. */
  static final double LEAST = 0.55;

  /** What else has to hold before a flaw is believed. */
  public enum Proof {
    NONE,
    /** It could be the design, unless a wider layout shows the victim unharmed. */
    SOUND_WHEN_WIDER,
    /** Boxes overlap, but one may be transparent there. Both elements must paint in the spot. */
    PIXELS
  }

  public static Flaw of(RuleDescription rule, Box subject, String message, Object... values) {
    List<Integer> lineage = subject.pathApartFrom(null).stream().limit(3).map(Box::key).toList();
    return new Flaw(
        rule,
        rule.severity(),
        subject.key(),
        lineage,
        0,
        subject.key(),
        null,
        0,
        String.format(Locale.ROOT, message, values),
        Proof.NONE,
        false);
  }

  public Flaw against(Box counterpart) {
    return new Flaw(
        rule,
        severity,
        subject,
        lineage,
        counterpart.key() == subject ? 0 : counterpart.key(),
        victim,
        spot,
        size,
        message,
        proof,
        slight);
  }

  /** Names the victim, and the spot in the coordinates of the page. */
  public Flaw harming(Box box, Rect where) {
    return new Flaw(
        rule,
        severity,
        subject,
        lineage,
        other,
        box.key(),
        where.moved(-box.rect().left(), -box.rect().top()),
        size,
        message,
        proof,
        slight);
  }

  public Flaw sized(double howBad) {
    return new Flaw(
        rule, severity, subject, lineage, other, victim, spot, howBad, message, proof, slight);
  }

  public Flaw rated(Severity rating) {
    return new Flaw(
        rule, rating, subject, lineage, other, victim, spot, size, message, proof, slight);
  }

  public Flaw slightIf(boolean small) {
    return new Flaw(
        rule, severity, subject, lineage, other, victim, spot, size, message, proof, small);
  }

  public Flaw needing(Proof needed) {
    return new Flaw(
        rule, severity, subject, lineage, other, victim, spot, size, message, needed, slight);
  }

  /** The same place under another rule. */
  public Flaw as(RuleDescription another, String newMessage) {
    return new Flaw(
        another,
        another.severity(),
        subject,
        lineage,
        other,
        victim,
        spot,
        size,
        newMessage,
        proof,
        slight);
  }

  /** Orders flaws from the most telling: the worst, the surest, the largest. */
  public static final Comparator<Flaw> MOST_TELLING =
      Comparator.comparing(Flaw::slight)
          .thenComparing(Flaw::severity)
          .thenComparing(Flaw::proof)
          .thenComparing(flaw -> -flaw.size);
}
