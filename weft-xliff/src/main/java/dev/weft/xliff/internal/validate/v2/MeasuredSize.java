package dev.weft.xliff.internal.validate.v2;

/** How much some content counts for under the general and the storage profile. */
final class MeasuredSize {
    long general;
    long storage;

    /** Whether any of it is a translation. Restrictions are not held against content that is all source. */
    boolean translated;

    /** Whether a translation is still missing, so that a minimum may yet be reached. */
    boolean isPartial;

    MeasuredSize copy() {
        MeasuredSize copy = new MeasuredSize();
        copy.add(this);
        return copy;
    }

    void add(MeasuredSize other) {
        general += other.general;
        storage += other.storage;
        translated |= other.translated;
        isPartial |= other.isPartial;
    }

    MeasuredSize since(MeasuredSize earlier) {
        MeasuredSize difference = copy();
        difference.general -= earlier.general;
        difference.storage -= earlier.storage;
        return difference;
    }
}
