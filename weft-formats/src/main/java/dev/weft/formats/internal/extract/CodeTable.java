package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.internal.skeleton.CodeEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.formats.spi.Mark;
import dev.weft.xliff.Code;
import dev.weft.xliff.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the codes of a slot: first those of the source, then those of its translation, then the hidden ones. */
final class CodeTable {
    private final List<CodeDraft> codes = new ArrayList<>(0);
    private final List<Integer> parents = new ArrayList<>(0);
    private final int sourceSize;

    CodeTable(List<Token> source, Set<String> optional) {
        count(source);
        sourceSize = codes.size();
        for (CodeDraft code : codes) {
            if (optional.contains(code.mark.identity()) || optional.contains(code.mark.display())) {
                code.mark = code.mark.without(Mark.Trait.REQUIRED);
            }
        }
        markSequence(source);
    }

    int sourceSize() {
        return sourceSize;
    }

    int size() {
        return codes.size();
    }

    /**
     * A translation with the source's codes in place of its own, where they are the same. What it does to them is
     * allowed from then on: the XLIFF would be invalid otherwise.
     */
    List<Token> match(List<Token> translation) {
        if (codes.isEmpty() && translation.size() == 1 && translation.get(0) instanceof Token.Chars) {
            return translation;
        }
        Map<String, Deque<CodeDraft>> unused = new HashMap<>();
        codes.forEach(code -> unused.computeIfAbsent(identity(code), same -> new ArrayDeque<>())
                .add(code));
        Map<CodeDraft, CodeDraft> matches = new HashMap<>();
        List<Token> matched = new ArrayList<>(translation);
        for (int i = 0; i < matched.size(); i++) {
            if (matched.get(i) instanceof Token.Markup markup) {
                CodeDraft code = matches.computeIfAbsent(
                        markup.code(),
                        own -> requireNonNullElse(
                                unused.getOrDefault(identity(own), new ArrayDeque<>())
                                        .poll(),
                                own));
                matched.set(i, new Token.Markup(code, markup.kind()));
            }
        }
        unused.values().forEach(lacking -> lacking.forEach(code -> code.mark = code.mark.without(Mark.Trait.REQUIRED)));
        count(matched);
        codes.subList(sourceSize, codes.size())
                .forEach(code ->
                        code.mark = code.mark.without(Mark.Trait.REQUIRED).without(Mark.Trait.ORDERED));
        if (codes.stream().anyMatch(code -> code.reorder != Code.Reorder.FREE)) {
            markSequence(matched);
        }
        return matched;
    }

    List<SlotItem> items(List<Token> tokens) {
        if (tokens.isEmpty()) {
            return List.of();
        }
        List<SlotItem> items = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            if (token instanceof Token.Chars words) {
                items.add(new SlotItem.Chars(words.text()));
            } else if (token instanceof Token.Markup markup) {
                number(markup.code(), -1);
                items.add(new SlotItem.Use(markup.code().index, markup.kind()));
            }
        }
        return items;
    }

    List<CodeEntry> entries() {
        CodeEntry[] entries = new CodeEntry[codes.size()];
        for (int i = 0; i < entries.length; i++) {
            CodeDraft code = codes.get(i);
            entries[i] = new CodeEntry(
                    code.mark.markup(), code.end, code.mark.traits(), parents.get(i), code.mark.wrapper(), code.turn);
        }
        return List.of(entries);
    }

    private void count(List<Token> tokens) {
        Deque<Integer> around = new ArrayDeque<>(1);
        for (Token token : tokens) {
            if (!(token instanceof Token.Markup markup)) {
                continue;
            }
            number(markup.code(), around.isEmpty() ? -1 : around.element());
            if (markup.code().mark.is(Mark.Trait.NESTED) && markup.kind() == Tag.Kind.START) {
                around.push(markup.code().index);
            } else if (markup.code().mark.is(Mark.Trait.NESTED) && markup.kind() == Tag.Kind.END) {
                around.pop();
            }
        }
    }

    private void number(CodeDraft code, int parent) {
        if (code.index < 0) {
            code.index = codes.size();
            codes.add(code);
            parents.add(parent);
        }
    }

    private List<Integer> ordered() {
        List<Integer> ordered = new ArrayList<>(0);
        for (int i = 0; i < sourceSize; i++) {
            if (codes.get(i).mark.is(Mark.Trait.ORDERED)) {
                ordered.add(i);
            }
        }
        return ordered;
    }

    /** XLIFF can only say that codes keep their order if no other stands between them, and none may be deleted. */
    private void markSequence(List<Token> tokens) {
        List<Integer> ordered = ordered();
        boolean isSequence = ordered.size() > 1
                && Collections.indexOfSubList(indexes(tokens), ordered) >= 0
                && ordered.stream()
                        .map(codes::get)
                        .allMatch(code -> code.end == null && code.mark.is(Mark.Trait.REQUIRED));
        for (int i = 0; i < ordered.size(); i++) {
            Code.Reorder inSequence = i == 0 ? Code.Reorder.FIRST_IN_SEQUENCE : Code.Reorder.IN_SEQUENCE;
            codes.get(ordered.get(i)).reorder = isSequence ? inSequence : Code.Reorder.FREE;
        }
    }

    private static List<Integer> indexes(List<Token> tokens) {
        return tokens.stream()
                .filter(Token.Markup.class::isInstance)
                .map(token -> ((Token.Markup) token).code().index)
                .toList();
    }

    private static String identity(CodeDraft code) {
        return (code.end == null ? "." : "(") + code.mark.identity();
    }
}
