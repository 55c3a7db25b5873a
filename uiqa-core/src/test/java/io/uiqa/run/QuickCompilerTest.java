package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class QuickCompilerTest {
  private static String directives() {
    return QuickCompiler.command("compilerDirectivesPrint");
  }

  @Test
  void holdsTheCompilerBackOnlyDuringTheWorkAndOnFewCores() {
    String before = directives();

    assertThat(QuickCompiler.during(2, QuickCompilerTest::directives)).contains("Exclude:true");
    assertThat(QuickCompiler.during(8, QuickCompilerTest::directives)).isEqualTo(before);
    assertThat(directives()).isEqualTo(before).doesNotContain("Exclude:true");
  }

  @Test
  void letsGoWhenTheWorkFails() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                QuickCompiler.during(
                    2,
                    () -> {
                      throw new IllegalStateException();
                    }));

    assertThat(directives()).doesNotContain("Exclude:true");
  }
}
