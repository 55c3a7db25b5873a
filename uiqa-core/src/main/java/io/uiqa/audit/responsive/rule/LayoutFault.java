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
 * @param size how bad it is, for choosing among the faults of one subject
 * @param message a sentence without its widths, in which {@code {subject}} and {@code {other}}
 *     stand for the elements
 * @param slight too small to be a fault by itself. It only carries the range of a larger one to its
 *     true end
 */
public record LayoutFault(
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

  /** What else has to hold before a fault is believed. */
  public enum Proof {
    NONE,
    /** It could be the design, unless a wider layout shows the victim unharmed. */
    SOUND_WHEN_WIDER,
    /** Boxes overlap, but one may be transparent there. Both elements must paint in the spot. */
    PIXELS
  }

  public static LayoutFault of(
      RuleDescription rule, Box subject, String message, Object... values) {
    return of(rule, lineageOf(subject), String.format(Locale.ROOT, message, values));
  }

  static LayoutFault of(RuleDescription rule, List<Integer> lineage, String message) {
    int subject = lineage.get(0);
    return new LayoutFault(
        rule, rule.severity(), subject, lineage, 0, subject, null, 0, message, Proof.NONE, false);
  }

  static List<Integer> lineageOf(Box subject) {
    return subject.pathApartFrom(null).stream().limit(3).map(Box::key).toList();
  }

  /** One rule's complaint about one element, at whatever width. */
  public record Topic(String rule, int subject) {}

  public Topic topic() {
    return new Topic(rule.id(), subject);
  }

  public LayoutFault against(Box counterpart) {
    return new LayoutFault(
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
  public LayoutFault harming(Box box, Rect where) {
    return new LayoutFault(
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

  public LayoutFault sized(double howBad) {
    return new LayoutFault(
        rule, severity, subject, lineage, other, victim, spot, howBad, message, proof, slight);
  }

  public LayoutFault rated(Severity rating) {
    return new LayoutFault(
        rule, rating, subject, lineage, other, victim, spot, size, message, proof, slight);
  }

  public LayoutFault slightIf(boolean small) {
    return new LayoutFault(
        rule, severity, subject, lineage, other, victim, spot, size, message, proof, small);
  }

  public LayoutFault needing(Proof needed) {
    return new LayoutFault(
        rule, severity, subject, lineage, other, victim, spot, size, message, needed, slight);
  }

  /** The same place under another rule. */
  public LayoutFault as(RuleDescription another, String newMessage) {
    return new LayoutFault(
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

  /** Orders faults from the most telling: the worst, the surest, the largest. */
  public static final Comparator<LayoutFault> MOST_TELLING =
      Comparator.comparing(LayoutFault::slight)
          .thenComparing(LayoutFault::severity)
          .thenComparing(LayoutFault::proof)
          .thenComparing(fault -> -fault.size);
}
