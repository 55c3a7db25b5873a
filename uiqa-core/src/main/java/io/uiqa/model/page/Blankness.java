package io.uiqa.model.page;

import io.uiqa.config.Threads;
import io.uiqa.model.network.Network;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.commons.lang3.StringUtils;

/** Whether a page that has loaded shows a person anything. */
public final class Blankness {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final int LONGEST_ERROR = 120;

  private Blankness() {}

  private enum Content {
    NONE,
    /** A few words and no control, such as "Loading". */
    PLACEHOLDER,
    SOME
  }

  /** By the document as it is now, which is quick and may be wrong. */
  public static boolean isSuspected(LivePage page) {
    Content content = contentOf(page);
    return content == Content.NONE
        || (content == Content.PLACEHOLDER && missingScript(page).isPresent());
  }

  /**
   * Gives the page time, and then says what is known of why it is blank, unless it is not. The
   * clock is left stopped.
   */
  public static Optional<String> confirm(LivePage page, PageClock clock, Network network) {
    if (!isSuspected(page)) {
      return Optional.empty();
    }
    clock.stop();
    clock.advance(PATIENCE);
    // What a server is yet to send takes real time.
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (isSuspected(page)
        && (network.isListening() || !page.unanswered().isEmpty())
        && System.nanoTime() < deadline) {
      Threads.pause(PAUSE);
      clock.advance(PAUSE);
    }
    if (!isSuspected(page) || (missingScript(page).isEmpty() && !isOfOneColour(page))) {
      return Optional.empty();
    }
    return missingScript(page).or(() -> thrown(page)).or(() -> Optional.of("nothing is drawn"));
  }

  private static Content contentOf(LivePage page) {
    return page.call(PageScript.BASE, "amountOfContent", Content.class);
  }

  private static Optional<String> missingScript(LivePage page) {
    return page.log().responses().stream()
        .filter(one -> one.type().equals("Script") && one.status() >= 400)
        .filter(one -> page.safety().isApp(one.url()))
        .map(one -> "the script %s answers with HTTP %d".formatted(one.url().path(), one.status()))
        .sorted()
        .findFirst();
  }

  private static Optional<String> thrown(LivePage page) {
    return page.log().exceptions().stream()
        .findFirst()
        .map(error -> StringUtils.substringBefore(error.message(), '\n'))
        .map(line -> "a script throws \"" + StringUtils.abbreviate(line, LONGEST_ERROR) + '"');
  }

  /** No script sees into a closed shadow root, or what style sheets alone draw. */
  private static boolean isOfOneColour(LivePage page) {
    byte[] png = page.screenshot(0, 0, page.screen().width(), page.screen().height(), false);
    try {
      BufferedImage image =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      return Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
