package dev.weft.xliff.internal.validate.v2;

/** How much some content counts for under the general and the storage profile. */
final class Size {
    long general;
    long storage;

    /** Whether any of it is a translation. Restrictions are not held against content that is all source. */
    boolean translated;

    /** Whether a translation is still missing, so that a minimum may yet be reached. */
    boolean isPartial;

    Size copy() {
        Size copy = new Size();
        copy.add(this);
        return copy;
    }

    void add(Size other) {
        general += other.general;
        storage += other.storage;
        translated |= other.translated;
        isPartial |= other.isPartial;
    }

    Size since(Size earlier) {
        Size difference = copy();
        difference.general -= earlier.general;
        difference.storage -= earlier.storage;
        return difference;
    }
}
