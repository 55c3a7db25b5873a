package io.uiqa.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "size\r\n\r\nGröße\r\n";

  @TempDir private Path folder;

  private String read(byte[] content) throws IOException {
    return TextFile.read(Files.write(folder.resolve("file"), content), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeReadsTheSameWithAndWithoutAMark(String charset) throws IOException {
    assertThat(read(TEXT.getBytes(charset))).isEqualTo(TEXT);
    assertThat(read(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
  }

  @Test
  void whatCannotBeReadIsRefusedWithTheCause() {
    assertThatThrownBy(() -> read(TEXT.getBytes("windows-1252")))
        .hasMessageContaining("not UTF-8 text at line 3");
    assertThatThrownBy(() -> read("PK\3\4\0\0".getBytes("UTF-8")))
        .hasMessageContaining("not UTF-8 text at line 1");
    assertThatThrownBy(() -> read(new byte[(1 << 20) + 1]))
        .hasMessageContaining("larger than 1 MB");
    assertThatThrownBy(() -> TextFile.read(folder, 1)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("none"), 1))
        .hasMessageContaining("no such file");
  }
}
