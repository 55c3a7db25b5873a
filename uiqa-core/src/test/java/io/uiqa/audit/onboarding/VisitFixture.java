package io.uiqa.audit.onboarding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.uiqa.audit.Observations;
import io.uiqa.audit.onboarding.evidence.VisitEvidence;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Sighting;
import io.uiqa.testing.Release;
import io.uiqa.testing.StoredEvidence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/**
 * A page under {@code fixtures/}. It declares its findings as {@code <meta name="expect"
 * content="RULE | SEVERITY">}, and any other fails the test. One named {@code sound-} has a guide,
 * and one named {@code none-} has none.
 */
record VisitFixture(String name, List<String> expected) {
  private static final Release RELEASE = new Release("onboarding");
  private static final StoredEvidence STORE = new StoredEvidence("onboarding");
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModules(new Jdk8Module(), new JavaTimeModule())
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addMixIn(VisitEvidence.class, Typed.class)
          .addMixIn(Picture.class, LeftOut.class)
          .build();

  @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
  private interface Typed {}

  /** No rule looks at a picture. */
  @JsonIgnoreType
  private interface LeftOut {}

  /** The evidence of a page, with what was checked on it and what was not. */
  record Visited(List<VisitEvidence> evidence, List<String> subjects, List<String> gaps) {}

  /** The fixtures in whose file names {@code names} is found. */
  static List<VisitFixture> matching(String names) throws IOException {
    List<VisitFixture> fixtures = new ArrayList<>();
    for (Path file : FixtureApp.files()) {
      String name = file.getFileName().toString();
      if (name.endsWith(".html") && Pattern.compile(names).matcher(name).find()) {
        fixtures.add(
            new VisitFixture(
                StringUtils.substringBefore(name, '.'),
                Jsoup.parse(file).select("meta[name=expect]").eachAttr("content")));
      }
    }
    assertThat(fixtures).as("fixtures that match %s", names).isNotEmpty();
    return fixtures;
  }

  String path() {
    return "/" + name + ".html";
  }

  Visited stored() {
    return JSON.convertValue(STORE.read(name, JsonNode.class), Visited.class);
  }

  void update(Visited visited) {
    STORE.update(name, JSON.valueToTree(visited));
  }

  void check(List<Sighting> sightings, Visited visited) {
    List<Sighting> own =
        sightings.stream().filter(one -> one.occurrence().page().equals(path())).toList();
    List<GroupedFinding> findings = Grouping.of(own, id -> id).findings();
    String all =
        "%s %s %s"
            .formatted(
                findings.stream().map(GroupedFinding::message).toList(),
                visited.subjects,
                visited.gaps);
    assertThat(findings)
        .as(all)
        .map(
            finding ->
                StringUtils.substringAfter(finding.rule(), '/')
                    + " | "
                    + finding.severity().name().toLowerCase(Locale.ROOT))
        .containsExactlyInAnyOrderElementsOf(expected);
    RELEASE.check(path(), new Observations(visited.subjects, List.of(), true, own));
    Predicate<String> isGuide =
        subject -> subject.matches("The (tour|wizard|welcome dialog) on .*");
    if (name.startsWith("sound-")) {
      assertThat(visited.subjects).as(all).anyMatch(isGuide);
      assertThat(visited.gaps.isEmpty())
          .as(all)
          .isEqualTo(!name.matches(".*(on-server|unknown-values).*"));
    } else if (name.startsWith("none-")) {
      assertThat(visited.subjects).as(all).noneMatch(isGuide);
      assertThat(visited.subjects.isEmpty())
          .as(all)
          .isEqualTo(name.matches(".*(checkout|offer|timed).*"));
    }
  }
}
