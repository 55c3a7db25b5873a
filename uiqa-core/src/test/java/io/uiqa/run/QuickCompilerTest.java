package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuickCompilerTest {
  private static String directives() {
    return QuickCompiler.command("compilerDirectivesPrint");
  }

  @ParameterizedTest
  @EnumSource
  void holdsTheCompilerBackOnlyDuringTheWorkAndOnFewCores(QuickCompiler compiler) {
    String before = directives();

    assertThat(compiler.during(2, QuickCompilerTest::directives)).contains("Exclude:true");
    assertThat(compiler.during(8, QuickCompilerTest::directives)).isEqualTo(before);
    assertThat(directives()).isEqualTo(before).doesNotContain("Exclude:true");
  }

  @Test
  void letsGoWhenTheWorkFails() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                QuickCompiler.BESIDE_BROWSER.during(
                    2,
                    () -> {
                      throw new IllegalStateException();
                    }));

    assertThat(directives()).doesNotContain("Exclude:true");
  }
}
