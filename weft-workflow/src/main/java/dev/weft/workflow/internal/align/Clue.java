package dev.weft.workflow.internal.align;

/** What a token is, and so how far its partner can be trusted before the documents have shown that. */
enum Clue {
    NUMBER(0.8),
    /** What a code stands for: an address, a variable, a command. */
    CODE(0.8),
    /** The kind of a code, such as bold. */
    MARKUP(0.7),
    /** The name of a unit, such as a cell's address. */
    PLACE(0.5),
    SIGN(0.5),
    /** A word that both documents spell alike, mostly a name. */
    SAME_WORD(0.6),
    COGNATE(0.45),
    /** A word whose translation was learnt, or given. */
    TRANSLATED_WORD(0.55),
    /** A whole sentence that a memory or a glossary has. */
    KNOWN_TEXT(0.9);

    /** How often a translation has the partner. */
    final double reliability;

    Clue(double reliability) {
        this.reliability = reliability;
    }

    boolean isWord() {
        return this == SAME_WORD || this == COGNATE || this == TRANSLATED_WORD;
    }

    /** Whether a translation would have it too, so that it counts against every pair if the other document lacks it. */
    boolean isExpected() {
        return this == NUMBER || this == CODE || this == MARKUP;
    }
}
