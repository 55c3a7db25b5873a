package io.uiqa.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.api.MessageRule;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.run.Audits;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;

/** The names that users of the first release have in their poms and code. More may be added. */
class ReleasedNamesTest {
  private static final Path STORED = Path.of("src/test/resources/stored/0.1.0");

  private final Audits audits = new Audits();

  @Test
  void everyGoalKeepsItsPhaseAndItsParameters() throws Exception {
    List<String> released = new ArrayList<>();
    for (String line : stored("goals.txt")) {
      String goal = StringUtils.substringBefore(line, ':');
      released.add(goal);
      Stream.of(StringUtils.split(StringUtils.substringAfter(line, ':')))
          .forEach(parameter -> released.add(goal + ": " + parameter));
    }
    List<String> present = new ArrayList<>();
    try (Reader xml =
        Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      for (MojoDescriptor mojo : new PluginDescriptorBuilder().build(xml).getMojos()) {
        String goal = mojo.getGoal() + " in " + StringUtils.defaultIfEmpty(mojo.getPhase(), "none");
        present.add(goal);
        mojo.getParameters().forEach(parameter -> present.add(goal + ": " + parameter.getName()));
      }
    }

    assertThat(present).containsAll(released);
  }

  @Test
  void everyParameterStays() throws IOException {
    assertThat(audits.settings()).map(Setting::name).containsAll(stored("parameters.txt"));
  }

  @Test
  void everyElementOfTheListsOfEntriesIsStillRead() throws IOException {
    Map<?, ?> entries =
        new ObjectMapper().readValue(STORED.resolve("entries.json").toFile(), Map.class);

    assertThatCode(() -> new Settings(Written.of(entries), audits.settings()))
        .doesNotThrowAnyException();
  }

  @Test
  void everyRuleKeepsItsId() throws IOException {
    assertThat(audits.rules()).map(RuleDescription::id).containsAll(stored("rules.txt"));
  }

  @Test
  void everyPublicSignatureStays() throws Exception {
    List<String> released = stored("signatures.txt");
    List<String> present = new ArrayList<>();
    for (String line : released) {
      if (line.startsWith("type ")) {
        present.addAll(signatures(Class.forName(StringUtils.substringBetween(line, " ", ":"))));
      }
    }

    assertThat(present).containsAll(released);
  }

  @Test
  void theInterfaceThatUsersImplementAsksForNoMore() throws IOException {
    assertThat(List.of(MessageRule.class.getMethods()))
        .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Method::toGenericString)
        .isSubsetOf(stored("signatures.txt"));
  }

  static List<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of("type " + type.getName() + ": " + type.toGenericString()),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Stream.of(type.getGenericInterfaces()))
                .map(parent -> type.getName() + " is a " + parent.getTypeName()),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString).sorted(),
            Stream.of(type.getFields()).map(Field::toGenericString),
            Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type)
                .map(Method::toGenericString)
                .sorted())
        .flatMap(lines -> lines)
        .toList();
  }

  private static List<String> stored(String file) throws IOException {
    List<String> lines = Files.readAllLines(STORED.resolve(file));
    assertThat(lines).isNotEmpty();
    return lines;
  }
}
