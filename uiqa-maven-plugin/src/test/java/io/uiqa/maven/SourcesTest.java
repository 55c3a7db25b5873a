package io.uiqa.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.run.Audits;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  @Test
  void theCommandLineBeatsTheConfigurationWhichBeatsProperties() throws Exception {
    Settings settings =
        settings(
            "<uiqa.seed>1</uiqa.seed><uiqa.maxPages>1</uiqa.maxPages><uiqa.threads>1</uiqa.threads>",
            "<seed>2</seed><maxPages>2</maxPages>",
            "-Duiqa.seed=3");

    assertThat(settings.get(Parameters.SEED)).isEqualTo(3);
    assertThat(settings.get(Parameters.MAX_PAGES)).isEqualTo(2);
    assertThat(settings.get(Parameters.THREADS)).isEqualTo(1);
    assertThat(settings.get(Parameters.OUTPUT_DIRECTORY)).isEqualTo(Path.of("out", "uiqa"));
  }

  @Test
  void placeholdersAreFilledLateAndUnknownOnesStay() throws Exception {
    Written written = written("<port>81</port>", "<baseUrl>${port}/@{port}/${nope}</baseUrl>");

    assertThat(written.field("baseUrl")).contains("81/81/${nope}");
  }

  @Test
  void aTargetOnTheCommandLineSetsThePomsOtherOneAside() throws Exception {
    Settings settings =
        settings("", "<baseUrl>http://localhost:${port}</baseUrl>", "-Duiqa.webDirectory=site");

    assertThat(settings.get(Parameters.BASE_URL)).isEmpty();
    assertThat(settings.get(Parameters.WEB_DIRECTORY)).contains(Path.of("site"));
  }

  @Test
  void propertiesThatServeSomethingElseAreNoMistake() throws Exception {
    Settings settings =
        settings(
            "<uiqa.version>1</uiqa.version><uiqa.page>/a</uiqa.page>",
            "<pages>${uiqa.page},${uiqa.other}</pages>",
            "-Duiqa.other=/b");

    assertThat(settings.get(Parameters.PAGES)).containsExactly("/a", "/b");
  }

  @Test
  void aMisspelledPropertyIsAMistake() {
    assertThatThrownBy(() -> settings("<uiqa.baseURL>x</uiqa.baseURL>", ""))
        .hasMessageContaining("Did you mean 'baseUrl'?");
    assertThatThrownBy(() -> settings("<uiqa.minWidth>400</uiqa.minWidth>", ""))
        .hasMessageContaining("Did you mean 'responsive.minWidth'?");
    assertThatThrownBy(() -> settings("", "", "-Duiqa.whatever=1"))
        .hasMessageContaining("Unknown parameter 'whatever'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"uiqa.skip", "skipTests", "skipITs", "maven.test.skip"})
  void eachSkipFlagSkipsOnlyWhenItIsTrue(String flag) throws Exception {
    assertThat(settings("", "<skip>false</skip>", "-D" + flag + "=true").get(Parameters.SKIP))
        .isTrue();
    assertThat(settings("<%1$s>true</%1$s>".formatted(flag), "").get(Parameters.SKIP)).isTrue();
    assertThat(settings("", "", "-D" + flag + "=false").get(Parameters.SKIP)).isFalse();
  }

  private static Settings settings(String properties, String configuration, String... arguments)
      throws Exception {
    return new Settings(written(properties, configuration, arguments), new Audits().settings());
  }

  private static Written written(String properties, String configuration, String... arguments)
      throws Exception {
    MavenSession session = FakeBuild.session(properties, configuration, arguments);
    Expressions expressions =
        new Expressions(
            new PluginParameterExpressionEvaluator(session, FakeBuild.execution("audit", "a")));
    return new Sources(session, expressions, new Audits().settings()).of("a").written();
  }
}
