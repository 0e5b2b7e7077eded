package dev.weft.xliff.module;

/** The Unicode form that text is brought into before it is compared or measured. */
public enum Normalization {
    NONE,
    NFC,
    NFD;

    /** The form as XLIFF 2 spells it. */
    @Override
    public String toString() {
        return Xml.word(this);
    }
}
