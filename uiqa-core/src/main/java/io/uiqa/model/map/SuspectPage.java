package io.uiqa.model.map;

/**
 * An address of the app that answered with an error or showed nothing when the explorer opened it.
 *
 * @param source the page or file that names it, or empty
 */
public record SuspectPage(Page page, String source) {}
