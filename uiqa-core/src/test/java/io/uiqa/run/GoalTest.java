package io.uiqa.run;

import static io.uiqa.testing.Given.logInto;
import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.config.Setting;
import io.uiqa.config.Url;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalTest {
  @TempDir Path project;

  /** Opens each page, and reports them all as its subjects. */
  private record Visiting(String id, List<RuleDescription> rules, List<Setting<?>> settings)
      implements Audit {
    Visiting() {
      this("visiting", List.of(), List.of());
    }

    @Override
    public Supplier<Observations> plan(AuditContext context) {
      List<Page> pages = context.map().pages();
      for (Page page : pages) {
        context
            .experiments()
            .submit(
                Experiment.of(
                    page.path(),
                    Experiment.Phase.READ,
                    session -> session.enter(State.of(page, Screen.DESKTOP))));
      }
      return () ->
          new Observations(pages.stream().map(Page::path).toList(), List.of(), true, List.of());
    }
  }

  /** Asks for the pages only if it is told to. */
  private record Frugal(
      String id, List<RuleDescription> rules, List<Setting<?>> settings, boolean asks)
      implements Audit {
    Frugal(boolean asks) {
      this("frugal", List.of(), List.of(), asks);
    }

    @Override
    public boolean alwaysBrowses() {
      return false;
    }

    @Override
    public Supplier<Observations> plan(AuditContext context) {
      return asks
          ? new Visiting().plan(context)
          : () -> new Observations(List.of("GET /lots"), List.of(), true, List.of());
    }
  }

  private Goal open(String... entries) {
    return open(true, entries);
  }

  private Goal open(boolean browses, String... entries) {
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of());
    return Goal.open(
        settings(entries),
        gate,
        new Host(logInto(new ArrayList<>()), project, "build", true, List.of("mvn")),
        List.of(browses ? new Visiting() : new Frugal(false)));
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    Files.writeString(project.resolve(name), content);
  }

  @Test
  void theUsualFolderIsServedAndWhatWasLeftOutIsAddedToAnAudit() throws IOException {
    write("src/main/webapp/WEB-INF/web.xml", "");
    write(
        "src/main/resources/static/index.html",
        "<a href=a.html>A</a><script>fetch('/cart', {method: 'PUT'})</script>");
    write("src/main/resources/static/a.html", "A");
    write("src/main/resources/static/orphan.html", "Orphan");
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    Url base;
    try (Goal session = open()) {
      base = session.baseUrl();
      Observations seen = session.run(new Visiting());
      assertThat(seen.subjects()).containsExactly("/", "/a.html");
      assertThat(seen.notChecked())
          .extracting(NotChecked::subject)
          .containsExactly("/orphan.html", "PUT /cart");
      assertThat(seen.complete()).isTrue();
    }
    assertThatThrownBy(() -> base.toUri().toURL().openStream())
        .isInstanceOf(ConnectException.class);
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  @Test
  void aFolderWithoutAnIndexStartsFromItsOwnFiles() throws IOException {
    for (String name :
        List.of("vendor/demo.html", "deep/er/c.html", "site/a.html", "site/index.html")) {
      write("dist/" + name, name);
    }
    try (Goal session = open("webDirectory=dist", "maxPages=2")) {
      Observations seen = session.run(new Visiting());
      assertThat(seen.subjects()).containsExactly("/site/index.html", "/site/a.html");
      assertThat(seen.complete()).isFalse();
    }
  }

  @Test
  void havingNoAppIsOneErrorThatNamesBothWays() throws IOException {
    assertThatThrownBy(this::open)
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("src/main/webapp", "baseUrl", "webDirectory");
    write("src/main/webapp/index.jsp", "");
    assertThatThrownBy(this::open).hasMessageContainingAll("holds no HTML file", "baseUrl");
  }

  @Test
  void anAppThatNeverComesUpLeavesNoBrowserBehind() {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    try (TestApp app = new TestApp().status("/", 503)) {
      assertThatThrownBy(() -> open("baseUrl=" + app.url("/"), "startTimeout=100ms"))
          .isInstanceOf(UiqaException.class)
          .hasMessageContaining("did not answer");
    }
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  @Test
  void noBrowserStartsUntilAnAuditAsksForOne() {
    try (TestApp app = new TestApp().page("/", "Home");
        Goal session = open(false, "baseUrl=" + app.url("/"), "browserBinary=no-such-browser")) {
      assertThat(session.run(new Frugal(false)).subjects()).containsExactly("GET /lots");
      assertThatThrownBy(() -> session.run(new Frugal(true)))
          .isInstanceOf(UiqaException.class)
          .hasMessageContaining("no-such-browser");
    }
  }

  @Test
  void whatDiscoveryLeftOutIsAddedOnlyToAnAuditThatUsedThePages() {
    try (TestApp app = new TestApp().page("/", "<a href=/logout>Leave</a>");
        Goal session = open(false, "baseUrl=" + app.url("/"))) {
      assertThat(session.run(new Frugal(true)).notChecked()).isNotEmpty();
      assertThat(session.run(new Frugal(false)).notChecked()).isEmpty();
    }
  }

  @Test
  void aMissingBrowserEndsTheWaitForTheApp() {
    try (TestApp app = new TestApp().status("/", 503)) {
      assertThatThrownBy(() -> open("baseUrl=" + app.url("/"), "browserBinary=no-such-browser"))
          .isInstanceOf(UiqaException.class)
          .hasMessageContaining("no-such-browser");
    }
  }
}
