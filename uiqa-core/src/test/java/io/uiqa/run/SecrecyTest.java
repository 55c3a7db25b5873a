package io.uiqa.run;

import static io.uiqa.testing.Given.logInto;
import static io.uiqa.testing.Members.PASSWORD;
import static io.uiqa.testing.Members.html;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Written;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.model.step.Step;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecrecyTest {
  private static final String KEY = "k3y-4f9a1c07e2b84d6a9c35f1e0b7d2a8c6";

  @TempDir Path project;

  @Test
  void secretsThatTheAppShowsBackOrThatWereOnTheCommandLineAreInNoOutput() throws IOException {
    Members members = new Members();
    List<String> log = new ArrayList<>();
    Results results;
    try (TestApp app = new TestApp()) {
      app.page("/login", Members.FORM)
          .on("/session", members.byCookie("/", "login"))
          .on(
              "/",
              members.only(
                  exchange ->
                      html("<meta name=viewport content='width=device-width'><p style='width:900px;background:#ddd'>%s %s</p><a href='/gone?s=%s'>Gone</a>"
                              .formatted(
                                  PASSWORD.replace("&", "&amp;"),
                                  KEY,
                                  members.sessions().iterator().next()))
                          .handle(exchange),
                  Members.redirect("login")));
      Written written =
          Written.of(
              Map.of(
                  "baseUrl",
                  app.url("/"),
                  "audits",
                  "responsive",
                  "excludes",
                  "/",
                  "headers",
                  "X-Key: " + KEY,
                  "login",
                  Map.of("page", "login", "username", "ada", "password", PASSWORD),
                  "journeys",
                  List.of(Map.of("name", "home", "steps", List.of(Map.of("open", "/"))))));
      List<String> command =
          List.of(
              "mvn",
              "-Dpw=" + PASSWORD,
              "-Duiqa.headers=X-Key: " + KEY,
              "-Duiqa.login.username=ada");
      results =
          new Build(
                  new Audits(),
                  new Configuration(written),
                  new Host(logInto(log), project, "one", true, command))
              .audit(Optional.empty());
    }
    GroupedFinding overflow = results.findings().get(0);
    assertThat(overflow.reproduce())
        .isEqualTo("mvn -Duiqa.login.username=ada -Duiqa.finding=" + overflow.id());
    assertThat(overflow.occurrences().get(0).text()).isEqualTo("*** ***");
    assertThat(overflow.occurrences().get(0).steps())
        .map(Step::action)
        .containsExactly("open", "resize");
    StringBuilder output = new StringBuilder(log.toString());
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(json|html|xml|sarif|md)")).toList()) {
        output.append(Files.readString(file));
      }
    }
    assertThat(output.toString())
        .contains("/gone?s=***")
        .doesNotContain("c0rrect", KEY)
        .doesNotContain(members.sessions());
  }
}
