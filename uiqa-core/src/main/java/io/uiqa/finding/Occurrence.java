package io.uiqa.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where a finding shows. What does not apply is null or empty.
 *
 * @param page the path under the base URL
 * @param selector matches that one element; {@code " >>> "} steps into a shadow root or frame
 * @param screens the devices and zoom levels on which it shows, where widths do not tell all
 * @param operation the request during which it shows, such as {@code GET /api/products}
 * @param field the parameter, property or form field that was varied
 * @param request a {@code curl} command that shows it
 * @param response the status and the start of the body that came back
 * @param steps what to do first, such as opening a menu
 * @param within the selectors of the ignores that match the element or an ancestor
 * @param screenshot relative to the output directory, like {@code goodScreenshot}
 * @param frame which frame of the operation's filmstrip the screenshot is, counted from 0
 * @param goodScreenshot the same place where nothing is wrong
 * @param ignored the reason of the ignore that covers this place
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Occurrence(
    String page,
    @Nullable String selector,
    @Nullable String otherSelector,
    List<WidthRange> widths,
    List<String> screens,
    @Nullable String operation,
    @Nullable String field,
    @Nullable String request,
    @Nullable String response,
    @Nullable String text,
    List<Step> steps,
    List<String> within,
    @Nullable String screenshot,
    @Nullable Integer screenshotWidth,
    @Nullable Integer frame,
    @Nullable String goodScreenshot,
    @Nullable Integer goodScreenshotWidth,
    @Nullable String ignored) {

  public static Occurrence on(String page) {
    return new Occurrence(
        page, null, null, List.of(), List.of(), null, null, null, null, null, List.of(), List.of(),
        null, null, null, null, null, null);
  }

  public Occurrence at(
      @Nullable String element,
      @Nullable String other,
      @Nullable String shown,
      List<String> matched) {
    return new Occurrence(
        page,
        element,
        other,
        widths,
        screens,
        operation,
        field,
        request,
        response,
        shown,
        steps,
        matched,
        screenshot,
        screenshotWidth,
        frame,
        goodScreenshot,
        goodScreenshotWidth,
        ignored);
  }

  public Occurrence when(List<WidthRange> ranges, List<String> devices, List<Step> first) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        ranges,
        devices,
        operation,
        field,
        request,
        response,
        text,
        first,
        within,
        screenshot,
        screenshotWidth,
        frame,
        goodScreenshot,
        goodScreenshotWidth,
        ignored);
  }

  public Occurrence during(String name) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        widths,
        screens,
        name,
        field,
        request,
        response,
        text,
        steps,
        within,
        screenshot,
        screenshotWidth,
        frame,
        goodScreenshot,
        goodScreenshotWidth,
        ignored);
  }

  public Occurrence sending(
      @Nullable String varied, @Nullable String sent, @Nullable String answer) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        widths,
        screens,
        operation,
        varied,
        sent,
        answer,
        text,
        steps,
        within,
        screenshot,
        screenshotWidth,
        frame,
        goodScreenshot,
        goodScreenshotWidth,
        ignored);
  }

  Occurrence inFrame(int index) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        widths,
        screens,
        operation,
        field,
        request,
        response,
        text,
        steps,
        within,
        screenshot,
        screenshotWidth,
        index,
        goodScreenshot,
        goodScreenshotWidth,
        ignored);
  }

  public Occurrence withScreenshot(String file, int width) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        widths,
        screens,
        operation,
        field,
        request,
        response,
        text,
        steps,
        within,
        file,
        width,
        frame,
        goodScreenshot,
        goodScreenshotWidth,
        ignored);
  }

  public Occurrence withGoodScreenshot(String file, int width) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        widths,
        screens,
        operation,
        field,
        request,
        response,
        text,
        steps,
        within,
        screenshot,
        screenshotWidth,
        frame,
        file,
        width,
        ignored);
  }

  public Occurrence ignoredBecause(String reason) {
    return new Occurrence(
        page,
        selector,
        otherSelector,
        widths,
        screens,
        operation,
        field,
        request,
        response,
        text,
        steps,
        within,
        screenshot,
        screenshotWidth,
        frame,
        goodScreenshot,
        goodScreenshotWidth,
        reason);
  }
}
