package dev.weft.formats.filter.script;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.message.Frameworks;
import dev.weft.formats.support.message.Messages;
import dev.weft.xliff.xml.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Decides which strings of a program are text, and names each by the keys and variables that lead to it. */
final class Literals {
    /** An open bracket, with the member that is being read in it. */
    private static final class Scope {
        final String path;
        final boolean holdsValues;
        String member = "";
        String comment = "";
        int index;

        Scope(String path, boolean holdsValues) {
            this.path = path;
            this.holdsValues = holdsValues;
        }

        String key() {
            String step = member.isEmpty() && holdsValues ? Integer.toString(index) : member;
            return step.isEmpty() ? path : KeyFilter.join(path, step);
        }
    }

    private static final Set<String> KEYWORDS =
            Set.of("return", "default", "const", "let", "var", "yield", "case", "in", "of", "else", "echo", "await");

    /** Functions of the browser whose first argument is a name or a selector. */
    private static final Set<String> TAKE_NAMES = Set.of(
            "getElementById",
            "getElementsByClassName",
            "getElementsByTagName",
            "getElementsByName",
            "querySelector",
            "querySelectorAll",
            "closest",
            "createElement",
            "addEventListener",
            "removeEventListener",
            "getAttribute",
            "setAttribute",
            "hasAttribute",
            "removeAttribute",
            "getItem",
            "setItem",
            "removeItem",
            "fetch",
            "RegExp",
            "require",
            "import");

    private final TextPart part;
    private final List<Lexeme> lexemes;
    private final boolean isPhp;
    private final Frameworks frameworks;
    private final Messages messages;
    private final KeyFilter keys;
    private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope("", false)));

    Literals(TextPart part, List<Lexeme> lexemes, boolean isPhp) {
        this.part = part;
        this.lexemes = lexemes;
        this.isPhp = isPhp;
        Document document = part.document();
        frameworks = isPhp
                ? Frameworks.ofPhp(document)
                : Frameworks.of(
                        document,
                        () -> lexemes.stream().filter(Lexeme::isString).map(Lexeme::text),
                        false);
        messages = new Messages(part, Messages.COMMON).of(frameworks);
        if (isPhp) {
            messages.numberingArguments();
        }
        keys = new KeyFilter(part.document());
    }

    void read() {
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            Scope scope = scopes.element();
            scope.comment = lexeme.comment().isEmpty() ? scope.comment : lexeme.comment();
            if (isKey(i)) {
                scope.member = lexeme.text();
            } else if (lexeme.isString()) {
                i = readString(i);
            } else if (lexeme.is("=", ".=")) {
                scope.member = assigned(i);
            } else if (lexeme.is("(", "[", "{")) {
                boolean isArray = lexeme.is("[")
                        ? !endsValue(i - 1)
                        : lexeme.is("(") && isPhp && at(i - 1).text().equalsIgnoreCase("array");
                scopes.push(new Scope(lexeme.is("[") && !isArray ? "" : scope.key(), isArray));
            } else if (lexeme.is(")", "]", "}") && scopes.size() > 1) {
                scopes.pop();
            } else if (lexeme.is(",", ";")) {
                scope.member = isDefinition(i + 1) ? at(i - 1).text() : "";
                scope.comment = "";
                scope.index++;
            }
        }
    }

    private boolean isKey(int index) {
        return isPhp
                ? at(index + 1).is("=>")
                : at(index + 1).is(":") && at(index - 1).is("{", ",");
    }

    /** Whether this is the value in {@code define('NAME', value)}. */
    private boolean isDefinition(int index) {
        return isPhp
                && at(index - 2).isString()
                && at(index - 3).is("(")
                && at(index - 4).is("define");
    }

    private boolean endsValue(int index) {
        return at(index).is(")", "]")
                || at(index).isString()
                || (at(index).isWord() && !KEYWORDS.contains(at(index).text()));
    }

    /** The name on the left of an equals sign: {@code lang.menu.open} for {@code $lang['menu']['open']}. */
    private String assigned(int sign) {
        Deque<String> steps = new ArrayDeque<>();
        int i = sign - 1;
        while (at(i).is("]") && at(i - 2).is("[")) {
            steps.push(at(i - 1).text());
            i -= 3;
        }
        for (; at(i).isWord(); i -= 2) {
            steps.push(at(i).text().replaceFirst("^\\$", ""));
            if (!at(i - 1).is(isPhp ? "->" : ".")) {
                break;
            }
        }
        return String.join(".", steps).replaceFirst("^(?:module\\.)?exports\\b\\.?", "");
    }

    /** Adds a string with those that are joined to it, and gives the index of the last. */
    private int readString(int first) {
        List<String> pieces = new ArrayList<>(content(first).pieces());
        int last = first;
        for (int next = joined(last); next > 0; next = joined(last)) {
            List<String> more = new ArrayList<>(content(next).pieces());
            if (next == last + 2) {
                pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + more.remove(0));
            } else {
                pieces.add(part.text()
                        .substring(
                                content(last).range().end(),
                                content(next).range().start()));
            }
            pieces.addAll(more);
            last = next;
        }
        Scope scope = scopes.element();
        String key = scope.member.isEmpty() && !scope.holdsValues ? at(first).text() : scope.key();
        if (isText(first, last) && keys.accepts(key)) {
            add(
                    new Span(
                            content(first).range().start(),
                            content(last).range().end()),
                    content(first).syntax(),
                    key,
                    pieces,
                    scope.comment);
        }
        return last;
    }

    /** The next string of the same kind, if only a plain operand or nothing stands between the two joining signs; or -1. */
    private int joined(int string) {
        String sign = isPhp ? "." : "+";
        if (!at(string + 1).is(sign) || content(string).syntax().argument().startsWith("<")) {
            return -1;
        }
        int next = string + 2;
        while (at(next).isWord()
                || at(next).is(isPhp ? "->" : ".", "::")
                || (at(next).is("(") && at(next + 1).is(")"))
                || (at(next).is(")") && at(next - 1).is("("))) {
            next++;
        }
        next += next > string + 2 && at(next).is(sign) ? 1 : 0;
        return at(next).isString()
                        && at(next - 1).is(sign)
                        && content(next).syntax().equals(content(string).syntax())
                        && !at(next + 1).is("[")
                        && (isPhp || !at(next + 1).is("."))
                ? next
                : -1;
    }

    private boolean isText(int first, int last) {
        Lexeme before = at(first - 1);
        Lexeme after = at(last + 1);
        boolean compares = before.is("==", "===", "!=", "!==", "case") || after.is("==", "===", "!=", "!==", "in");
        if (compares || (before.is("[") && !scopes.element().holdsValues)) {
            return false;
        }
        if (isPhp) {
            return scopes.element().holdsValues || !scopes.element().member.isEmpty();
        }
        boolean loads = before.is("from", "import")
                || (before.is("(")
                        && (TAKE_NAMES.contains(at(first - 2).text())
                                || at(first - 4).is("classList")));
        boolean isTagged = before.isWord()
                && !KEYWORDS.contains(before.text())
                && before.end() == at(first).start();
        return !loads && !isTagged && !at(first).text().matches("use (?:strict|client|server|asm)");
    }

    private void add(Span range, Syntax syntax, String key, List<String> pieces, String comment) {
        if (pieces.size() == 1) {
            messages.addAt(range.start(), range.end(), syntax, key, pieces.get(0), slot -> slot.note(comment));
            return;
        }
        Slot slot = part.string()
                .key(key)
                .note(comment)
                .variables(frameworks.variables(messages.variables(), String.join(" ", pieces)));
        for (int i = 0; i < pieces.size(); i++) {
            if (i % 2 == 0) {
                slot.text(pieces.get(i));
            } else {
                String shown = pieces.get(i).replaceAll("^['\"`]\\s*[.+]\\s*|\\s*[.+]\\s*['\"`]$", "");
                slot.mark(Mark.variable(shown)
                        .withMarkup(Template.literal(pieces.get(i)))
                        .without(Mark.Trait.TEXT));
            }
        }
        slot.addAt(range.start(), range.end(), syntax);
    }

    private Lexeme.StringBody content(int index) {
        return requireNonNull(at(index).string());
    }

    private Lexeme at(int index) {
        return index < 0 || index >= lexemes.size() ? Lexeme.NONE : lexemes.get(index);
    }
}
