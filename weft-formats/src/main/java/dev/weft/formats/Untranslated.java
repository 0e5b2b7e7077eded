package dev.weft.formats;

/** What a merge does with a key that has no translation. */
public enum Untranslated {
    /** It gets the source's text. */
    SOURCE,

    /** It is left out, as is a key that is not to be translated, so that the platform falls back to its default. */
    OMIT
}
