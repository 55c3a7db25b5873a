package io.uiqa.model.step;

import java.util.List;

/**
 * An element as findings name it.
 *
 * @param selector matches this one element; {@code " >>> "} steps into a shadow root or frame
 * @param name short and for people, such as {@code table.plans}
 * @param signature equal for the same part of a component on any page, whatever its data, position
 *     or generated names
 * @param distinctive false when the signature is only tag names, which say nothing beyond their
 *     page
 * @param within those of the selectors asked about that match it or an ancestor
 */
public record Element(
    int key,
    String selector,
    String name,
    String signature,
    boolean distinctive,
    String text,
    List<String> within) {}
