package io.uiqa.model.map;

import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the audits of a run need of the map beside its pages. The explorer spends no time on the
 * rest, unless it may lead to further pages.
 *
 * @param controls how many to try on each page
 * @param requests whether forms, fields and links count among them, and not only what may open
 *     something
 * @param phone whether the pages are looked at on a phone too
 * @param writes whether an audit sends writes anyway, so that the explorer may send forms
 * @param kept the pages that sampling must not drop, by their paths
 * @param recalled pages of an earlier run, which {@code pages} may name
 * @param creations the steps that make the records which those need
 */
public record Demand(
    int controls,
    boolean requests,
    boolean phone,
    boolean writes,
    Predicate<String> kept,
    List<AuditResult.Visit> recalled,
    List<Step> creations) {
  public static final Demand PAGES = new Demand(0, false, false, false, path -> false, List.of());

  public Demand(
      int controls,
      boolean requests,
      boolean phone,
      boolean writes,
      Predicate<String> kept,
      List<AuditResult.Visit> recalled) {
    this(controls, requests, phone, writes, kept, recalled, List.of());
  }

  /** That of an audit that probes requests, and so writes. */
  public static Demand ofRequests(int controls, boolean phone) {
    return new Demand(controls, true, phone, true, path -> false, List.of());
  }

  public Demand and(Demand other) {
    return new Demand(
        Math.max(controls, other.controls),
        requests || other.requests,
        phone || other.phone,
        writes || other.writes,
        kept.or(other.kept),
        Stream.concat(recalled.stream(), other.recalled.stream()).toList(),
        Stream.concat(creations.stream(), other.creations.stream()).toList());
  }

  public Demand withoutWrites() {
    return new Demand(controls, requests, phone, false, kept, recalled, creations);
  }

  public Demand recalling(List<AuditResult.Visit> pages, List<Step> records) {
    return new Demand(controls, requests, phone, writes, kept, pages, records);
  }
}
