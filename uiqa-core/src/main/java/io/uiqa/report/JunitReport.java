package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.uiqa.config.Log;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.lang3.StringUtils;

/**
 * {@code TEST-uiqa.xml}, in Surefire's format. It has a failure or an error exactly when the build
 * fails. Names are unique and steady, because CI servers follow a case by its name.
 */
final class JunitReport {
  private static final int PLACES = 20;

  /** A test case. {@code outcome} names its child element, and is empty for a bare pass. */
  private record Case(String audit, String name, String outcome, String message, String body) {}

  private JunitReport() {}

  static byte[] render(Results results) {
    List<Case> cases = new ArrayList<>();
    results.audits().forEach(audit -> cases.addAll(cases(audit, results)));
    results.notLookedFor().forEach(entry -> cases.add(notLookedFor(entry)));
    cases.add(verdict(results, cases));
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "uiqa");
      long millis = results.audits().stream().mapToLong(AuditResult::durationMs).sum();
      xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", millis / 1000.0));
      xml.writeAttribute("tests", String.valueOf(cases.size()));
      xml.writeAttribute("failures", String.valueOf(count(cases, "failure")));
      xml.writeAttribute("errors", String.valueOf(count(cases, "error")));
      xml.writeAttribute("skipped", String.valueOf(count(cases, "skipped")));
      for (Case one : cases) {
        write(one, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to memory cannot fail", e);
    }
    return (text + "\n").getBytes(UTF_8);
  }

  /** It fails only where no other case does, so that nothing counts twice. */
  private static Case verdict(Results results, List<Case> others) {
    String outcome =
        switch (results.verdict().status()) {
          case PASSED -> "system-out";
          case FAILED -> "failure";
          case ERROR -> "error";
        };
    VerdictText text = VerdictText.of(results);
    String body =
        Stream.concat(Stream.of(text.sentence()), text.caveats().stream())
            .map(Log::printable)
            .collect(Collectors.joining("\n"));
    return new Case(
        "gate",
        "verdict",
        count(others, outcome) == 0 ? outcome : "system-out",
        text.sentence(),
        body);
  }

  private static Case notLookedFor(Accepted entry) {
    return new Case(
        entry.audit(),
        entry.rule() + " " + entry.id() + " of the baseline",
        "skipped",
        "Not looked for in this run",
        Log.printable(entry.message()));
  }

  private static List<Case> cases(AuditResult audit, Results results) {
    List<Case> cases = new ArrayList<>();
    String id = audit.id();
    String work = Captions.audit(audit);
    if (audit.fault() != null) {
      cases.add(new Case(id, id + " runs", "error", audit.fault(), Log.printable(audit.fault())));
    } else {
      cases.add(
          new Case(id, id + " runs", audit.checked() == 0 ? "skipped" : "system-out", work, work));
    }
    if (!audit.notChecked().isEmpty()) {
      cases.add(
          new Case(
              id,
              id + " left something out",
              "skipped",
              "Not checked: " + audit.notChecked().size(),
              audit.notChecked().stream()
                  .map(gap -> Log.printable(gap.subject() + ": " + gap.reason()))
                  .collect(Collectors.joining("\n"))));
    }
    results.findings().stream()
        .filter(finding -> finding.audit().equals(id))
        .forEach(finding -> cases.add(of(finding, results)));
    results.fixed().stream()
        .filter(entry -> entry.audit().equals(id))
        .forEach(entry -> cases.add(new Case(id, entry.rule() + " " + entry.id(), "", "", "")));
    return cases;
  }

  /** A finding that the gate lets through is skipped: it has not passed. */
  private static Case of(GroupedFinding finding, Results results) {
    boolean failing = results.verdict().failing().contains(finding.id());
    String excuse =
        StringUtils.defaultIfEmpty(FindingText.standing(finding), "Allowed by the gate.");
    return new Case(
        finding.audit(),
        finding.rule() + " " + finding.id(),
        failing ? "failure" : "skipped",
        finding.severity() + ": " + finding.message() + (failing ? "" : " " + excuse),
        FindingText.details(finding, PLACES));
  }

  private static void write(Case one, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Log.printable("uiqa." + one.audit()));
    xml.writeAttribute("name", Log.printable(one.name()));
    xml.writeAttribute("time", "0");
    if (!one.outcome().isEmpty()) {
      xml.writeStartElement(one.outcome());
      if (!one.outcome().equals("system-out")) {
        xml.writeAttribute("message", Log.printable(one.message()));
      }
      // Jenkins and GitLab attach the file that such a mark names.
      xml.writeCharacters(one.body().replace("[[ATTACHMENT|", "[[ ATTACHMENT|"));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static long count(List<Case> cases, String outcome) {
    return cases.stream().filter(one -> one.outcome().equals(outcome)).count();
  }
}
