package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.appearance.Area;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;

/**
 * One place at one moment, kept for a fault that shows only later.
 *
 * @param area that of the element
 * @param steps what the visitor has done until then
 */
public record Screenshot(
    Optional<Element> element,
    Optional<Area> area,
    Area viewport,
    Picture picture,
    List<Step> steps)
    implements Spot {
  private static final int RED = 0xffe0002a;
  private static final int LINE = 3;

  @Override
  public Screenshot shownBy(IntFunction<Screenshot> camera) {
    return this;
  }

  /** The same picture, for a fault that has taken further steps to show. */
  public Screenshot after(List<Step> all) {
    return new Screenshot(element, area, viewport, picture, all);
  }

  /** The same picture, about another part of it. */
  public Screenshot about(Optional<Element> other, Area place) {
    return new Screenshot(other, Optional.of(place), viewport, picture, steps);
  }

  /** The picture with a frame around the place, where that is on screen. */
  public Picture outlined() {
    return area.filter(place -> place.overlap(viewport) > 0).map(this::outline).orElse(picture);
  }

  private Picture outline(Area place) {
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
      double scale = image.getWidth() / viewport.width();
      int left = (int) Math.max(0, (place.x() - viewport.x()) * scale - LINE);
      int top = (int) Math.max(0, (place.y() - viewport.y()) * scale - LINE);
      int right =
          (int)
              Math.min(image.getWidth(), (place.x() + place.width() - viewport.x()) * scale + LINE);
      int bottom =
          (int) Math.min(image.getHeight(), (place.bottom() - viewport.y()) * scale + LINE);
      for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
          if (Math.min(x - left, right - 1 - x) < LINE
              || Math.min(y - top, bottom - 1 - y) < LINE) {
            image.setRGB(x, y, RED);
          }
        }
      }
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      ImageIO.write(image, "png", png);
      return new Picture(png.toByteArray(), picture.viewportWidth());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
