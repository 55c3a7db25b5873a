package io.uiqa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.finding.AuditResult;
import io.uiqa.finding.GroupedFinding;
import io.uiqa.finding.NotChecked;
import io.uiqa.finding.Occurrence;
import io.uiqa.finding.Results;
import io.uiqa.finding.Verdict;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.doxia.sink.Sink;
import org.junit.jupiter.api.Test;

class SitePageTest {
  @Test
  void whateverComesFromTheAppReachesTheSinkAsText() {
    String markup = "\"><i>app</i>";
    Occurrence place =
        Occurrence.on(markup)
            .at(markup, markup, markup, List.of())
            .withScreenshot("evidence/3f9a1c07-1.png", 320)
            .withGoodScreenshot(markup, 612);
    GroupedFinding finding =
        new GroupedFinding(
            markup,
            markup,
            Severity.MAJOR,
            GroupedFinding.State.NEW,
            markup,
            markup,
            markup,
            List.of(place));
    AuditResult audit =
        new AuditResult(
            "responsive",
            AuditResult.Status.COMPLETED,
            1,
            1,
            List.of(),
            List.of(new NotChecked(markup, markup)),
            null);
    Verdict verdict = new Verdict(Verdict.Status.FAILED, List.of(markup), List.of());
    List<String> calls = new ArrayList<>();
    Sink sink =
        (Sink)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Sink.class},
                (proxy, method, arguments) -> {
                  calls.add(method.getName() + " " + (arguments == null ? "" : arguments[0]));
                  return null;
                });

    new SitePage(sink, "uiqa")
        .show(
            new Results(1, markup, 1, "", verdict, List.of(audit), List.of(finding)),
            Set.of("evidence/3f9a1c07-1.png"));

    assertThat(calls)
        .anyMatch(call -> call.contains("<img src=\"uiqa/evidence/3f9a1c07-1.png\""))
        .filteredOn(call -> call.contains(markup))
        .isNotEmpty()
        .allMatch(call -> call.startsWith("text "));
  }
}
