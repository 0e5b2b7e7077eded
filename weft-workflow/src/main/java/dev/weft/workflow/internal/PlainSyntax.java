package dev.weft.workflow.internal;

import dev.weft.text.Variables;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a program will read in text that its extractor left plain: variables, tags, escapes and addresses. */
public final class PlainSyntax {
    private static final Pattern MARKUP = Pattern.compile("</?[A-Za-z][^<>]*+>|&#?\\w++;|\\\\u\\p{XDigit}{4}|\\\\[a-z]"
            + "|\\b(?:https?://|mailto:)[^\\s<>\"\\uFFFC]++");
    private static final Pattern ICU_ARGUMENT =
            Pattern.compile("\\{\\s*+[\\w.]++\\s*+,\\s*+(?:plural|select|selectordinal)\\s*+,[^{}]*+\\{");
    private static final Pattern ICU_NEXT_CASE = Pattern.compile("\\}\\s*+=?[\\w-]++\\s*+\\{");
    private static final Pattern ICU_SIGNS = Pattern.compile("[#}]");

    private PlainSyntax() {}

    /** For each part of a unit, the offsets of its syntax and of its protected text. */
    public static List<BitSet> fixedInParts(Unit unit) {
        FlatSource flat = new FlatSource(unit);
        BitSet fixed = in(flat.text());
        fixed.or(flat.locked());
        List<BitSet> parts = new ArrayList<>();
        int start = 0;
        for (Part part : unit.parts()) {
            int end = start + part.source().length();
            parts.add(fixed.get(start, end));
            start = end;
        }
        return parts;
    }

    /** The offsets that must not change. */
    static BitSet in(String text) {
        BitSet syntax = new BitSet();
        Variables.common().find(text).forEach(variable -> syntax.set(variable.start(), variable.end()));
        if (containsAny(text, "<&\\:")) {
            mark(MARKUP, text, syntax);
        }
        if (containsAny(text, "{") && mark(ICU_ARGUMENT, text, syntax)) {
            mark(ICU_NEXT_CASE, text, syntax);
            mark(ICU_SIGNS, text, syntax);
        }
        return syntax;
    }

    private static boolean containsAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean mark(Pattern pattern, String text, BitSet syntax) {
        boolean found = false;
        for (Matcher matcher = pattern.matcher(text); matcher.find(); found = true) {
            syntax.set(matcher.start(), matcher.end());
        }
        return found;
    }
}
