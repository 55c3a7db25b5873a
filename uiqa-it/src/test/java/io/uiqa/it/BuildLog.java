package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What one Maven run printed. No run may print a stack trace or anything of Selenium's. */
public record BuildLog(String text) {
  public BuildLog {
    assertThat(text).doesNotContain("\tat ", "org.openqa.selenium", "WARNING: ", "SLF4J");
  }

  /** Asserts that the log has these parts, in this order. */
  public BuildLog shows(String... parts) {
    assertThat(text).containsSubsequence(parts);
    return this;
  }

  public BuildLog lacks(String part) {
    assertThat(text).doesNotContain(part);
    return this;
  }

  public BuildLog failsOnFindings(String goal) {
    assertThat(failure(goal)).contains("new finding", "index.html");
    return shows("MojoFailureException");
  }

  public BuildLog failsOnReplay(String goal, String id) {
    assertThat(failure(goal)).contains("The finding " + id + " is still there", "index.html");
    return shows("MojoFailureException");
  }

  /** Asserts that the build ends with one message, which has these parts, and no other error. */
  public BuildLog failsOnFault(String goal, String... parts) {
    assertThat(failure(goal)).contains(parts).doesNotContain("Exception");
    assertThat(text.substring(0, text.indexOf("BUILD FAILURE"))).doesNotContain("[ERROR]");
    return shows("MojoExecutionException");
  }

  private String failure(String goal) {
    List<String> failures =
        text.lines().filter(line -> line.contains("Failed to execute goal")).toList();
    assertThat(failures).as(text).hasSize(1);
    assertThat(failures.get(0)).containsPattern("uiqa-maven-plugin:[^: ]+:" + goal + " ");
    return failures.get(0);
  }
}
