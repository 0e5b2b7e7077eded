package dev.weft.project;

import dev.weft.machine.MachineResult;

/**
 * What a machine has translated of a project.
 *
 * @param update what was saved. Its problems include the answers that failed their checks.
 */
public record ProjectTranslation(MachineResult result, ProjectUpdate update) {}
