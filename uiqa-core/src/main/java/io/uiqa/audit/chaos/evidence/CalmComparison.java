package io.uiqa.audit.chaos.evidence;

/** A suspicious step, beside the last of the same steps taken calmly. */
public record CalmComparison(StepEvidence seen, StepEvidence calm) {}
