package io.uiqa.audit.onboarding.evidence;

/**
 * What an experiment on the first visit has seen. Elements are named by their keys, and 0 names
 * none.
 */
public sealed interface VisitEvidence permits LoadEvidence, GuideEvidence, ListEvidence {}
