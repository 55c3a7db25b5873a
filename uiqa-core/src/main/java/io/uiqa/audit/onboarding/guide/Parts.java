package io.uiqa.audit.onboarding.guide;

/** The selectors by which a user names the parts of a guide. One that is not set is empty. */
public record Parts(String container, String next, String back, String skip) {}
