package io.uiqa.finding;

/** One thing that a user does on the way to a finding, such as a click on a menu's button. */
public record Step(String action, String selector, String label) {}
