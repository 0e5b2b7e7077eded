package dev.weft.text.internal;

import com.ibm.icu.text.UnicodeSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Respells an ICU regular expression for Java. ICU4J has no engine of its own, and the two differ mostly in their sets. */
final class IcuExpressions {
    private static final Pattern TOKEN = Pattern.compile(
            "\\[:(?<not>\\^?)(?<posix>[\\w =-]+):]|\\\\(?<p>[pP])\\{(?<property>[^}]+)}|\\\\U(?<code>\\p{XDigit}{8})"
                    + "|\\\\Q.*?(?:\\\\E|$)|\\\\.|(?<comment>\\(\\?#[^)]*\\))|\\[\\^?]?|--?(?=\\[|\\\\[pP])|--(?!])|&&|.",
            Pattern.DOTALL);

    private IcuExpressions() {}

    static String toJava(String expression) {
        StringBuilder java = new StringBuilder();
        // For each open set, the brackets that its differences have opened.
        Deque<String> sets = new ArrayDeque<>();
        boolean afterSet = false;
        for (Matcher token = TOKEN.matcher(expression); token.find(); ) {
            String text = token.group();
            boolean isSet = token.group("posix") != null || token.group("p") != null;
            if (token.group("posix") != null) {
                text = property(token.group("posix"), !token.group("not").isEmpty());
            } else if (token.group("p") != null) {
                text = property(token.group("property"), token.group("p").equals("P"));
            } else if (token.group("code") != null) {
                text = "\\x{" + token.group("code") + "}";
            } else if (token.group("comment") != null && sets.isEmpty()) {
                text = "";
            } else if (text.startsWith("[")) {
                sets.push("");
            } else if (!sets.isEmpty() && text.equals("]")) {
                text += sets.pop();
                isSet = true;
            } else if (!sets.isEmpty()
                    && (text.equals("--") || (afterSet && text.equals("-") && startsSet(expression, token.end())))) {
                text = sets.pop() + "&&[^";
                sets.push("]");
            } else if (!sets.isEmpty() && afterSet && text.equals("&") && startsSet(expression, token.end())) {
                text = "&&";
            }
            java.append(text);
            afterSet = isSet;
        }
        return java.toString();
    }

    private static boolean startsSet(String expression, int at) {
        return expression.startsWith("[", at) || expression.regionMatches(true, at, "\\p", 0, 2);
    }

    /** Java's own name for a property where it has one, as that is quicker than a list of ranges. */
    private static String property(String name, boolean negated) {
        String escape = negated ? "\\P{" : "\\p{";
        for (String known : new String[] {escape + "Is" + name + "}", escape + name + "}"}) {
            if (compiles(known)) {
                return known;
            }
        }
        try {
            StringBuilder ranges = new StringBuilder(negated ? "[^" : "[");
            for (UnicodeSet.EntryRange range : new UnicodeSet("\\p{" + name + "}").ranges()) {
                ranges.append(String.format("\\x{%X}-\\x{%X}", range.codepoint, range.codepointEnd));
            }
            return ranges.append(']').toString();
        } catch (IllegalArgumentException unknown) {
            return escape + name + "}";
        }
    }

    private static boolean compiles(String expression) {
        try {
            return Pattern.compile(expression, Pattern.UNICODE_CHARACTER_CLASS) != null;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }
}
