package io.uiqa.run;

import io.uiqa.audit.Observations;
import io.uiqa.config.Log;
import io.uiqa.model.finding.AppCoverage;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.AuditResult.Status;
import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Catalogue;
import io.uiqa.model.finding.Filmstrip;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Kinship;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the audit goals of one build have recorded so far. A later goal only adds to it, so that a
 * second execution on other pages cannot wipe out what the first one found.
 */
final class Ledger {
  private final Map<String, AuditResult> audits = new LinkedHashMap<>();
  private final Map<String, GroupedFinding> findings = new LinkedHashMap<>();
  private final Map<String, Picture> evidence = new HashMap<>();
  private String baseUrl = "";
  private @Nullable AppCoverage coverage;

  void add(Results earlier) {
    locate(earlier.baseUrl());
    Optional.ofNullable(earlier.coverage()).ifPresent(this::add);
    earlier.audits().forEach(this::add);
    earlier.findings().forEach(finding -> findings.put(finding.id(), finding));
  }

  void add(AppCoverage more) {
    coverage = coverage == null ? more : coverage.and(more);
  }

  void add(AuditResult audit) {
    audits.merge(audit.id(), audit, Ledger::join);
  }

  /**
   * Concludes an audit.
   *
   * @param again gives the command that replays a finding
   */
  void add(AuditPass pass, Host again) {
    Observations seen = pass.conclude();
    Grouping grouping = Grouping.of(seen.sightings(), seen.films(), again::reproduce);
    add(grouping);
    AuditResult result =
        new AuditResult(
                pass.audit().id(),
                statusOf(seen),
                pass.spent().toMillis(),
                seen.subjects().size(),
                seen.subjects(),
                seen.notChecked(),
                seen.fault().map(Log::printable).orElse(null),
                grouping.operations())
            .withCoverage(seen.coverage())
            .withPages(pass.visits());
    add(pass.omitsSubjects() ? result.omittingSubjects() : result);
    add(pass.audit().id(), seen.catalogue());
  }

  private static Status statusOf(Observations seen) {
    if (!seen.complete()) {
      return Status.INCOMPLETE;
    }
    return seen.subjects().isEmpty() ? Status.NOTHING_TO_CHECK : Status.COMPLETED;
  }

  /** Adds to the result of an audit that has been added. */
  void add(String audit, Catalogue catalogue) {
    audits.computeIfPresent(audit, (id, result) -> result.withMessages(catalogue.entries()));
    evidence.putAll(catalogue.pictures());
  }

  void add(Grouping grouping) {
    grouping.operations().stream()
        .flatMap(film -> film.frames().stream())
        .map(Filmstrip.Frame::screenshot)
        .forEach(file -> evidence.put(file, Objects.requireNonNull(grouping.evidence().get(file))));
    for (GroupedFinding finding : grouping.findings()) {
      GroupedFinding earlier = findings.get(finding.id());
      List<Occurrence> places =
          new ArrayList<>(earlier == null ? List.of() : earlier.occurrences());
      Set<List<?>> known = places.stream().map(Ledger::identity).collect(Collectors.toSet());
      for (Occurrence place : finding.occurrences()) {
        if (!known.contains(identity(place))) {
          String stem = "evidence/" + finding.id() + "-" + (places.size() + 1);
          places.add(keepPictures(place, stem, grouping.evidence()));
        }
      }
      GroupedFinding lead =
          earlier != null && earlier.severity().isAtLeast(finding.severity()) ? earlier : finding;
      findings.put(
          finding.id(),
          new GroupedFinding(
                  lead.id(),
                  lead.rule(),
                  lead.severity(),
                  // The gate marks it as ignored again if all of its places still are.
                  GroupedFinding.State.NEW,
                  lead.message(),
                  lead.fix(),
                  lead.reproduce(),
                  List.copyOf(places))
              .formerly(finding.earlierIds())
              .formerly(earlier == null ? List.of() : earlier.earlierIds()));
    }
  }

  /** Notes the app's address, unless an earlier goal has. */
  void locate(String url) {
    if (baseUrl.isEmpty()) {
      baseUrl = url;
    }
  }

  /** The pictures that were added, and so are not on disk yet. */
  Map<String, Picture> evidence() {
    return evidence;
  }

  Results judgedBy(Gate gate, Baseline baseline, long seed, String build) {
    List<AuditResult> done = List.copyOf(audits.values());
    List<GroupedFinding> classified =
        Kinship.link(baseline.mark(gate.classify(List.copyOf(findings.values())), done));
    return new Results(
            Results.SCHEMA_VERSION,
            baseUrl,
            seed,
            build,
            gate.judge(done, classified, Objects.requireNonNullElse(coverage, AppCoverage.NONE)),
            done,
            classified)
        .covering(coverage);
  }

  private static List<?> identity(Occurrence place) {
    return Arrays.asList(
        place.page(),
        place.selector(),
        place.otherSelector(),
        place.widths(),
        place.screens(),
        place.operation(),
        place.field(),
        place.causes(),
        place.steps());
  }

  /** Each goal numbers its pictures from 1, so they are numbered again behind the earlier ones. */
  private Occurrence keepPictures(Occurrence place, String stem, Map<String, Picture> pictures) {
    Occurrence kept = place;
    Picture faulty = place.screenshot() == null ? null : pictures.get(place.screenshot());
    // A frame is named after its content, so no other goal can have used the name otherwise.
    if (faulty != null && place.frame() == null) {
      evidence.put(stem + ".png", faulty);
      kept = kept.withScreenshot(stem + ".png", faulty.viewportWidth());
    }
    Picture good = place.goodScreenshot() == null ? null : pictures.get(place.goodScreenshot());
    if (good != null) {
      evidence.put(stem + "-good.png", good);
      kept = kept.withGoodScreenshot(stem + "-good.png", good.viewportWidth());
    }
    return kept;
  }

  private static AuditResult join(AuditResult first, AuditResult second) {
    List<String> subjects = union(first.subjects(), second.subjects());
    String faults =
        Stream.of(first.fault(), second.fault())
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" "));
    AuditResult both =
        new AuditResult(
                first.id(),
                join(progressOf(first), progressOf(second)),
                first.durationMs() + second.durationMs(),
                subjects.size(),
                subjects,
                union(first.notChecked(), second.notChecked()),
                faults.isEmpty() ? null : faults,
                firstFilms(first.operations(), second.operations()),
                first.messages())
            .withMessages(second.messages())
            .withCoverage(first.coverage())
            .withCoverage(second.coverage())
            .withPages(first.pages())
            .withPages(second.pages());
    return first.ranToItsEnd() || second.ranToItsEnd() ? both.omittingSubjects() : both;
  }

  private static Status progressOf(AuditResult audit) {
    return audit.ranToItsEnd() ? Status.COMPLETED : audit.status();
  }

  private static List<Filmstrip> firstFilms(List<Filmstrip> first, List<Filmstrip> second) {
    Map<List<Object>, Filmstrip> films = new LinkedHashMap<>();
    Stream.concat(first.stream(), second.stream())
        .forEach(film -> films.putIfAbsent(film.identity(), film));
    return List.copyOf(films.values());
  }

  private static Status join(Status first, Status second) {
    if (first == second || second == Status.NOTHING_TO_CHECK) {
      return first;
    }
    return first == Status.NOTHING_TO_CHECK ? second : Status.INCOMPLETE;
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
