package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PixelsTest {
  /** Ten pixels wide and black, but for the first {@code count}. */
  private static byte[] png(int height, int count, int colour) throws IOException {
    BufferedImage image = new BufferedImage(10, height, BufferedImage.TYPE_INT_RGB);
    for (int at = 0; at < count; at++) {
      image.setRGB(at % 10, at / 10, colour);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  @Property(seed = "1", tries = 60)
  void changedAndAddedPixelsAreCountedEitherWayAndDrawnRed(
      @ForAll @IntRange(max = 100) int changed,
      @ForAll @IntRange(max = 5) int addedRows,
      @ForAll @IntRange(max = 2) int channel)
      throws IOException {
    Pixels before = Pixels.of(png(10, 0, 0));
    Pixels after = Pixels.of(png(10 + addedRows, changed, 0x80 << (8 * channel)));
    int different = changed + 10 * addedRows;
    assertThat(after.shareDifferentFrom(before))
        .isEqualTo(before.shareDifferentFrom(after))
        .isEqualTo(different / (100.0 + 10 * addedRows));
    BufferedImage drawn = ImageIO.read(new ByteArrayInputStream(before.differenceFrom(after)));
    assertThat(
            Arrays.stream(drawn.getRGB(0, 0, 10, 10 + addedRows, null, 0, 10))
                .filter(colour -> colour == 0xffe11d48))
        .hasSize(different);
  }

  @Test
  void theNoiseOfAntiAliasingIsNoDifference() throws IOException {
    assertThat(Pixels.of(png(10, 100, 0x101010)).shareDifferentFrom(Pixels.of(png(10, 0, 0))))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 8, 20, 45})
  void aFileThatIsCutShortIsRefused(int length) throws IOException {
    byte[] part = Arrays.copyOf(png(10, 50, 0xffffff), length);
    assertThatThrownBy(() -> Pixels.of(part)).isInstanceOf(UncheckedIOException.class);
  }
}
