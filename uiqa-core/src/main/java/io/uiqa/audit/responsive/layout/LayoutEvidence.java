package io.uiqa.audit.responsive.layout;

/** What a rule is given: one {@link Layout}, or several and what was done in between. */
public interface LayoutEvidence {}
