package dev.weft.formats.support.message;

import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a program reads a string: what in it is an argument, and how text is kept from being one. */
public enum Dialect {
    /** Nothing is quoted. */
    PLAIN,
    /** {@code java.text.MessageFormat}: every apostrophe is doubled. */
    JAVA,
    /** ICU: an apostrophe quotes only before a brace. */
    ICU,
    /** ICU's arguments without its quoting, as Flutter has them. */
    UNQUOTED_ICU,
    /** The formats of .NET and Python, in which a brace is doubled. */
    COMPOSITE,
    /** A browser extension's messages, in which a dollar sign is doubled. */
    EXTENSION,
    /** Angular's ICU, as it stands in XLIFF: without quoting, with XML's escapes, and with its placeholders for arguments. */
    ANGULAR,
    /** Fluent, in which a brace is a string in braces. */
    FLUENT,
    /** vue-i18n since version 9, in which a special sign is a string in braces. */
    VUE;

    static final Pattern ANGULAR_TAG = Pattern.compile("<(?:x|ph)\\s(?:[^>\"']++|\"[^\"]*+\"|'[^']*+'){0,100}+(?<=/)>");

    /** A link to another message. A full stop at its end belongs to the sentence. */
    static final Pattern VUE_LINK = Pattern.compile("@(?:\\.[a-zA-Z]++)?:(?:\\{[^{}]++}|\\([\\w.-]++\\)|[\\w./-]*\\w)");

    /** Quotes text. The argument is a dialect's name, and a number sign inside a plural, where more is special. */
    static final Syntax QUOTING = Syntax.of(
            "message:quoting",
            t -> valueOf(t.argument().replace("#", ""))
                    .quote(t.plain(), t.argument().endsWith("#")));

    static final Pattern VUE_LITERAL = Pattern.compile("\\{\\s*+'([@|{}$]++)'\\s*+}");
    private static final Pattern FLUENT_LITERAL = Pattern.compile("\\{\\s*+\"([ {}\\[*.]*+)\"\\s*+}");
    private static final Pattern DOLLAR_VARIABLE = Pattern.compile("\\$(?:[A-Za-z_@][\\w@]*+\\$|[1-9])");

    /** Whether a string can have cases, and so be several sentences. */
    boolean hasCases() {
        return this == ICU || this == UNQUOTED_ICU || this == ANGULAR || this == FLUENT;
    }

    /** The syntax that quotes text, directly inside a plural or not. */
    public Syntax quoting(boolean inPlural) {
        return QUOTING.with(name() + (inPlural ? "#" : ""));
    }

    /** Gives the text of a string, unquoted, and its arguments as they are written. */
    void read(String raw, boolean inPlural, Consumer<String> text, Consumer<String> argument) {
        if (this == PLAIN) {
            text.accept(raw);
            return;
        }
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < raw.length(); ) {
            Matcher literal = raw.charAt(i) == '{' && (this == VUE || this == FLUENT)
                    ? (this == VUE ? VUE_LITERAL : FLUENT_LITERAL).matcher(raw).region(i, raw.length())
                    : null;
            int end = argumentEnd(raw, i, inPlural);
            if (literal != null && literal.lookingAt()) {
                run.append(literal.group(1));
                i = literal.end();
            } else if (end > i) {
                text.accept(run.toString());
                run.setLength(0);
                argument.accept(raw.substring(i, end));
                i = end;
            } else {
                i = readText(raw, i, inPlural, run);
            }
        }
        text.accept(run.toString());
    }

    String quote(String text, boolean inPlural) {
        if (this == PLAIN || this == EXTENSION) {
            return this == PLAIN ? text : text.replace("$", "$$");
        }
        if (this == COMPOSITE) {
            return text.replace("{", "{{").replace("}", "}}");
        }
        if (this == VUE || this == FLUENT) {
            return this == FLUENT
                    ? text.replaceAll("[{}]", "{\"$0\"}")
                    : text.replaceAll(inPlural ? "[{}@|]" : "[{}@]", "{'$0'}");
        }
        boolean cannotQuote = this == UNQUOTED_ICU || this == ANGULAR;
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (cannotQuote && (c == '{' || c == '}')) {
                throw new Refusal("it has a brace, which these messages have no way to quote");
            }
            if (!cannotQuote && c != '\'' && quoted != isSpecial(c, inPlural)) {
                quoted = !quoted;
                out.append('\'');
            }
            out.append(c);
            if (c == '\'' && (quoted || needsDoubling(text, i, inPlural))) {
                out.append(c);
            }
        }
        return quoted ? out + "'" : out.toString();
    }

    /** At the edge of a run, an argument or a brace may follow. */
    private boolean needsDoubling(String text, int at, boolean inPlural) {
        boolean touches = at + 1 == text.length()
                || text.charAt(at + 1) == '\''
                || isSpecial(text.charAt(at + 1), inPlural)
                || text.charAt(at + 1) == '<'
                || (at > 0 && text.charAt(at - 1) == '\'');
        return this == JAVA || (this == ICU && touches);
    }

    private int argumentEnd(String raw, int start, boolean inPlural) {
        char first = raw.charAt(start);
        Pattern special = switch (this) {
            case EXTENSION -> first == '$' ? DOLLAR_VARIABLE : null;
            case ANGULAR -> first == '<' ? ANGULAR_TAG : null;
            case VUE -> first == '@' ? VUE_LINK : null;
            default -> null;
        };
        if (special != null || this == EXTENSION) {
            Matcher found = special == null ? null : special.matcher(raw).region(start, raw.length());
            // A bare @ is no text to vue-i18n, and must not pass for an escaped one.
            return found != null && found.lookingAt() ? found.end() : this == VUE ? start + 1 : start;
        }
        if (this == FLUENT && first == '{') {
            return Math.max(start, FluentPattern.placeableEnd(raw, start));
        }
        if (first != '{' || (this == COMPOSITE && raw.startsWith("{{", start))) {
            return first == '#' && inPlural && this == ICU ? start + 1 : start;
        }
        int depth = 0;
        for (int i = start; i < raw.length(); i++) {
            depth += raw.charAt(i) == '{' ? 1 : raw.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        return start;
    }

    private int readText(String raw, int at, boolean inPlural, StringBuilder run) {
        char c = raw.charAt(at);
        char next = at + 1 < raw.length() ? raw.charAt(at + 1) : ' ';
        boolean escapes = switch (this) {
            case EXTENSION -> c == '$';
            case COMPOSITE -> c == '{' || c == '}';
            case JAVA, ICU -> c == '\'';
            case PLAIN, UNQUOTED_ICU, ANGULAR, FLUENT, VUE -> false;
        };
        if (!escapes || next == c || (this != JAVA && (this != ICU || !isSpecial(next, inPlural)))) {
            run.append(c);
            return at + (escapes && next == c ? 2 : 1);
        }
        int i = at + 1;
        while (i < raw.length() && (raw.charAt(i) != '\'' || raw.startsWith("''", i))) {
            run.append(raw.charAt(i));
            i += raw.charAt(i) == '\'' ? 2 : 1;
        }
        return i + 1;
    }

    private static boolean isSpecial(char c, boolean inPlural) {
        return c == '{' || c == '}' || (inPlural && c == '#');
    }

    /** Reports a string's text, and its arguments as variables. */
    public void report(String raw, Inlines into) {
        read(raw, false, into::text, argument -> into.mark(Mark.variable(argument)));
    }
}
