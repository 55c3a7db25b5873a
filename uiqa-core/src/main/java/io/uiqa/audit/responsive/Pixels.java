package io.uiqa.audit.responsive;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A decoded picture, to compare with another. */
final class Pixels {
  /** In steps of 255 a channel. Less is the noise of anti-aliasing. */
  private static final int LEAST_CHANGE = 24;

  private static final int CHANGED = 0xe11d48;

  private final int width;
  private final int height;
  private final int[] colours;

  private Pixels(BufferedImage image) {
    width = image.getWidth();
    height = image.getHeight();
    colours = image.getRGB(0, 0, width, height, null, 0, width);
  }

  /**
   * @throws UncheckedIOException when it is no picture
   */
  static Pixels of(byte[] png) {
    try {
      BufferedImage image =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
      if (image == null) {
        throw new IOException("it is not a PNG");
      }
      return new Pixels(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The share of pixels that differ. Those that only one of the two has do. */
  double shareDifferentFrom(Pixels other) {
    int across = Math.max(width, other.width);
    int all = across * Math.max(height, other.height);
    return IntStream.range(0, all).filter(at -> differs(other, at % across, at / across)).count()
        / (double) all;
  }

  private boolean differs(Pixels other, int x, int y) {
    if (x >= Math.min(width, other.width) || y >= Math.min(height, other.height)) {
      return true;
    }
    int own = colours[y * width + x];
    int theirs = other.colours[y * other.width + x];
    for (int shift = 0; own != theirs && shift <= 16; shift += 8) {
      if (Math.abs(((own >> shift) & 0xff) - ((theirs >> shift) & 0xff)) >= LEAST_CHANGE) {
        return true;
      }
    }
    return false;
  }

  /** A PNG of this picture, paled, with what differs from the other in red. */
  byte[] differenceFrom(Pixels other) {
    BufferedImage image =
        new BufferedImage(
            Math.max(width, other.width),
            Math.max(height, other.height),
            BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(
            x,
            y,
            differs(other, x, y) ? CHANGED : ((colours[y * width + x] >> 2) & 0x3f3f3f) + 0xc0c0c0);
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }
}
