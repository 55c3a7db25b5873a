package io.uiqa.maven;

import static io.uiqa.maven.FakeBuild.execution;
import static io.uiqa.maven.FakeBuild.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.junit.jupiter.api.Test;

class RerunTest {
  @Test
  void aBoundAuditIsRepeatedByVerifyAndPublishesNothing() throws Exception {
    MavenSession session = session("", "", "clean", "deploy", "sonar:sonar");
    session.getRequest().setOffline(true).setActiveProfiles(List.of("ui"));
    session.getRequest().setPom(new File("web/pom.xml"));

    assertThat(new Rerun(session, execution("audit", "default")).words())
        .containsExactly("mvn", "-o", "-f", "web" + File.separator + "pom.xml", "-Pui", "verify");
  }

  @Test
  void aGoalOnTheCommandLineKeepsWhatBuildsStartsAndStopsTheApp() throws Exception {
    MavenSession session =
        session(
            "",
            "",
            "clean",
            "install",
            "jetty:start",
            "uiqa:audit",
            "jetty:stop",
            "uiqa:verify",
            "jib:build");

    assertThat(String.join(" ", new Rerun(session, execution("audit", "default-cli")).words()))
        .isEqualTo(
            "mvn verify jetty:start io.uiqa:uiqa-maven-plugin:1:replay jetty:stop uiqa:verify");
  }

  @Test
  void onlyPropertiesThatReachThePluginAndAreNoSecretAreKept() throws Exception {
    MavenSession session =
        session(
            "<url>http://localhost:${port}/${api.token}</url><db>${db.login}</db>",
            "<baseUrl>${url}</baseUrl>",
            "verify",
            "-Dport=81",
            "-Dapi.token=t",
            "-Ddb.login=l",
            "-Duiqa.failOn=minor");

    assertThat(new Rerun(session, execution("audit", "default")).words())
        .containsExactly("mvn", "verify", "-Dport=81", "-Duiqa.failOn=minor");
  }
}
