package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.uiqa.audit.Audit;
import io.uiqa.audit.boundary.BoundaryAudit;
import io.uiqa.audit.boundary.rule.BoundaryEvidence;
import io.uiqa.audit.negative.NegativeAudit;
import io.uiqa.audit.negative.rule.NegativeEvidence;
import io.uiqa.audit.shared.cases.judge.CaseEvidence;
import io.uiqa.audit.shared.cases.judge.CaseJudge;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.input.schema.SchemaStorage;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.run.Audits;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.Given;
import io.uiqa.testing.StoredEvidence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The stored evidence of one of the two audits. */
record StoredCases<E extends CaseEvidence>(Audit audit, Class<E> type) {
  static final List<StoredCases<?>> BOTH =
      List.of(
          new StoredCases<>(new NegativeAudit(), NegativeEvidence.class),
          new StoredCases<>(new BoundaryAudit(), BoundaryEvidence.class));

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModules(new Jdk8Module(), new JavaTimeModule(), SchemaStorage.module())
          .addMixIn(Occurrence.class, WithEmptyLists.class)
          .addMixIn(RequestCase.class, WithoutTamper.class)
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
          .build();

  /** What it did to the request is in the request. */
  @JsonIgnoreProperties("tamper")
  private interface WithoutTamper {}

  @JsonInclude(JsonInclude.Include.ALWAYS)
  private interface WithEmptyLists {}

  static StoredCases<?> of(String audit) {
    return BOTH.stream().filter(one -> one.audit.id().equals(audit)).findFirst().orElseThrow();
  }

  /** Runs the audit and stores its evidence. Does nothing without {@code -Devidence.update}. */
  void update(String name, Path folder, Map<String, ?> parameters) {
    if (!StoredEvidence.isBeingUpdated()) {
      return;
    }
    Settings settings = new Settings(Written.of(parameters), new Audits().settings());
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of());
    Host host = new Host(Given.logInto(new ArrayList<>()), folder, "build", true, List.of("mvn"));
    List<Object> seen = new CopyOnWriteArrayList<>();
    try (Goal goal = Goal.open(settings, gate, host, List.of(audit))) {
      goal.showEvidenceTo((page, evidence) -> seen.add(JSON.convertValue(evidence, Map.class)));
      goal.run(audit);
    }
    new StoredEvidence(audit.id()).update(name, seen);
  }

  List<Sighting> judge(String name) {
    CaseJudge<E> judge = new CaseJudge<>(CaseRule.beside(type), text -> text);
    List<CaseJudge.Noted> flaws = new ArrayList<>();
    for (Object stored : new StoredEvidence(audit.id()).read(name, Object[].class)) {
      flaws.addAll(judge.judge(JSON.convertValue(stored, type)));
    }
    return judge.sightings(flaws);
  }
}
