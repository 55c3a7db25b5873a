package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.appearance.Area;
import java.util.List;

/**
 * Where a page shows the entries of a list.
 *
 * @param entries how many of them
 * @param share its part of the page's text, without the menus
 * @param captions the headings just above it
 * @param notice the key of a text beside it which says that it is empty, or 0
 */
public record ShownList(
    int key,
    Area area,
    int entries,
    double share,
    List<String> captions,
    int notice,
    String noticeText) {}
