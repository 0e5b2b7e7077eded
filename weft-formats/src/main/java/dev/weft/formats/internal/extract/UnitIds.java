package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.Fingerprint;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.xliff.xml.XmlChars;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives units their ids. One that comes from a key stays the same when other keys come and go. */
final class UnitIds {
    private static final int LONGEST_KEY = 120;
    private static final int LONGEST_STEM = 40;

    /** For each id, how often it has been asked for. */
    private final Map<String, Integer> taken = new HashMap<>();

    private int count;

    String next(@Nullable String key) {
        if (key != null) {
            return unique(spell(key));
        }
        // Most documents have no keys, and their numbers cannot clash.
        return taken.isEmpty() ? "u" + ++count : unique("u" + ++count);
    }

    String unique(String wanted) {
        if (taken.isEmpty()) {
            for (int given = 1; given <= count; given++) {
                taken.put("u" + given, 1);
            }
        }
        String id = wanted;
        for (int uses = taken.merge(wanted, 1, Integer::sum); uses > 1; ) {
            id = wanted + "-" + uses;
            uses = taken.putIfAbsent(id, 1) == null ? 1 : taken.merge(wanted, 1, Integer::sum);
        }
        return id;
    }

    /** The key itself where it can be an id. Validators disagree on the letters outside ASCII, so none is used. */
    static String spell(String key) {
        int plain = 0;
        while (plain < key.length() && fits(key.charAt(plain))) {
            plain++;
        }
        if (plain == key.length() && plain > 0 && plain <= LONGEST_KEY) {
            return key;
        }
        StringBuilder stem = new StringBuilder();
        for (int i = 0; i < key.length() && stem.length() < LONGEST_STEM; i++) {
            if (fits(key.charAt(i))) {
                stem.append(key.charAt(i));
            } else if (!stem.isEmpty() && stem.charAt(stem.length() - 1) != '_') {
                stem.append('_');
            }
        }
        long hash = Fingerprint.of(List.of(new SlotItem.Chars(key)));
        return stem + (stem.isEmpty() ? "k" : "-") + HexFormat.of().toHexDigits((int) (hash ^ (hash >>> Integer.SIZE)));
    }

    private static boolean fits(char c) {
        return c < 0x80 && XmlChars.isNameChar(c);
    }
}
