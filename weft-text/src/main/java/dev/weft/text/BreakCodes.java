package dev.weft.text;

/**
 * Which kinds of code, standing at a break, belong to the sentence before it: SRX's {@code formathandle}.
 *
 * @param start the starts of spans
 * @param end the ends of spans
 * @param isolated codes that stand alone
 */
public record BreakCodes(boolean start, boolean end, boolean isolated) {}
