package io.uiqa.finding;

/** Something that an audit left out, and why. It never counts as passed. */
public record NotChecked(String subject, String reason) {}
