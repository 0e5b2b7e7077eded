package dev.weft.machine;

import java.time.Duration;

/**
 * How far a run is.
 *
 * @param done the texts that have been answered or given up
 * @param total the texts to ask for; it grows when some are asked for again
 * @param waiting how long the run pauses because the engine is busy; mostly zero
 */
public record MachineProgress(int done, int total, Duration waiting) {}
