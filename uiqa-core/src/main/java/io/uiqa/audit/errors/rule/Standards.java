package io.uiqa.audit.errors.rule;

import io.uiqa.audit.errors.grade.Dimension;
import io.uiqa.audit.errors.grade.Grade;
import java.util.Map;
import java.util.Optional;

/**
 * What the user asks of messages.
 *
 * @param minGrade empty unless the user has set it
 * @param slowAfter in milliseconds
 */
public record Standards(
    Optional<Grade> minGrade, Map<Dimension, Integer> minScores, long slowAfter) {}
