package dev.weft.xliff.internal.convert;

import dev.weft.xliff.xml.XmlChars;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out the ids of one scope: each once, and as like the wanted id as an NMTOKEN can be. */
final class Ids {
    private final Set<String> taken = new HashSet<>();
    private final Set<String> wanted = new HashSet<>();
    private final Map<String, String> promised = new HashMap<>();
    private final Map<String, Integer> counters = new HashMap<>();
    private final Map<String, String> changed = new HashMap<>();

    /** Keeps made-up ids clear of one that will be claimed later. */
    void expect(String id) {
        wanted.add(id);
    }

    /** The id for a new thing. If none is wanted, it is the stem and a number. */
    String claim(String wish, String stem) {
        String promise = promised.remove(wish);
        if (promise != null) {
            return promise;
        }
        if (wish.isEmpty()) {
            return numbered(stem);
        }
        if (claimAsItIs(wish)) {
            return wish;
        }
        StringBuilder token = new StringBuilder();
        wish.codePoints().forEach(c -> token.appendCodePoint(XmlChars.isNameChar(c) && c < 0x2000 ? c : '_'));
        boolean first = !taken.contains(wish);
        String id = unique(XmlChars.isNmtoken(wish) ? wish : token.toString());
        if (first && !id.equals(wish)) {
            changed.putIfAbsent(wish, id);
        }
        return id;
    }

    /** Claims an id if it can stay as it is. */
    boolean claimAsItIs(String wish) {
        return XmlChars.isNmtoken(wish) && taken.add(wish);
    }

    /** The id that the first thing that wanted this id has, or will get. */
    String refer(String wish) {
        if (!taken.contains(wish) && !changed.containsKey(wish)) {
            promised.put(wish, claim(wish, "u"));
        }
        return changed.getOrDefault(wish, wish);
    }

    boolean isTaken(String id) {
        return taken.contains(id);
    }

    String unique(String name) {
        return taken.add(name) ? name : numbered(name + "-");
    }

    private String numbered(String stem) {
        String id;
        do {
            id = stem + counters.merge(stem, 1, Integer::sum);
        } while (wanted.contains(id) || !taken.add(id));
        return id;
    }
}
