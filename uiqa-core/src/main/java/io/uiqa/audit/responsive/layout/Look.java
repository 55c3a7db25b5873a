package io.uiqa.audit.responsive.layout;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The style of a box, shared by all boxes that have the same.
 *
 * @param lineHeight 0 for {@code normal}
 * @param borders the widths of the visible ones: top, right, bottom, left
 * @param fill the background colour, or empty
 */
public record Look(
    @JsonDeserialize(as = EnumSet.class) Set<Trait> traits,
    int z,
    double fontSize,
    double lineHeight,
    List<Double> borders,
    String fill) {}
