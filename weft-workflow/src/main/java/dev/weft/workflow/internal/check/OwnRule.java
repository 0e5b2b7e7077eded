package dev.weft.workflow.internal.check;

import dev.weft.workflow.SegmentRule;
import dev.weft.xliff.problem.Severity;

/** A user's rule, with the id and the severity of its problems. */
public record OwnRule(String id, Severity severity, SegmentRule test) {}
