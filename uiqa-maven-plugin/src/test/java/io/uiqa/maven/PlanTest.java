package io.uiqa.maven;

import static io.uiqa.maven.FakeBuild.execution;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.junit.jupiter.api.Test;

class PlanTest {
  private final MojoExecution audit = execution("audit", "default");
  private final MojoExecution verify = execution("verify", "default");

  @Test
  void theReportAndOtherPluginsAreNoGate() {
    MojoExecution failsafe = execution("verify", "default");
    failsafe.getMojoDescriptor().getPluginDescriptor().setArtifactId("maven-failsafe-plugin");
    List<MojoExecution> all = List.of(audit, failsafe, verify, execution("report", "site"));

    assertThat(Plan.around(audit, all, true).later()).containsExactly(verify);
    assertThat(Plan.around(verify, all, true).earlier()).containsExactly(audit);
  }

  @Test
  void verifyOnTheCommandLineCountsForTheTopProjectAlone() {
    List<MojoExecution> all = List.of(audit, execution("verify", "default-cli"));

    assertThat(Plan.around(audit, all, true).later()).hasSize(1);
    assertThat(Plan.around(audit, all, false).later()).isEmpty();
  }

  @Test
  void anAuditThatRunsAgainAfterVerifyCannotRelyOnIt() {
    assertThat(Plan.around(audit, List.of(audit, verify, audit), true).later()).isEmpty();
  }

  @Test
  void anAuditInAForkedLifecycleStandsAlone() {
    assertThat(Plan.around(audit, List.of(verify), true).later()).isEmpty();
  }
}
