package dev.weft.machine;

import dev.weft.xliff.Content;
import java.util.Optional;

/**
 * A translation that has passed the checks, for a person to take or leave.
 *
 * @param target empty if there is none; the result then says why, unless the segment is locked or blank
 */
public record MachineSuggestion(Optional<Content> target, MachineResult result) {}
