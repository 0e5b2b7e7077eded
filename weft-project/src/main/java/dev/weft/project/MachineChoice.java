package dev.weft.project;

import java.util.Optional;

/** What {@code weft.yaml} says of machine translation. It never gives an address or a key. */
public record MachineChoice(Optional<String> engine, Optional<String> model, Optional<String> instructions) {}
