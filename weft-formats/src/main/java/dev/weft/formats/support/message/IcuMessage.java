package dev.weft.formats.support.message;

import com.ibm.icu.text.MessagePattern;
import dev.weft.formats.support.message.MessageNode.Argument;
import dev.weft.formats.support.message.MessageNode.Chars;
import dev.weft.formats.support.message.MessageNode.Choice;
import dev.weft.formats.support.message.MessageNode.CountSign;
import dev.weft.text.shared.IcuMessages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An ICU message, as ICU4J parses it. */
final class IcuMessage {
    /** How a choice is spelled: before its first case, after a case's name, between cases, and after the last. */
    private record Spelling(String start, String afterName, String between, String end) implements MessageNode.Layout {
        @Override
        public String head(int depth) {
            return start;
        }

        @Override
        public String open(String name, boolean isFallback, int depth) {
            return name + afterName + "{";
        }

        @Override
        public String close(boolean isLast, int depth) {
            return "}" + (isLast ? end : between);
        }
    }

    private final String text;
    private final Dialect dialect;
    private final MessagePattern pattern;

    private IcuMessage(String text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        pattern = new MessagePattern(masked(text, dialect));
    }

    /** Why a message is invalid, if it is. */
    static Optional<String> fault(String text, Dialect dialect) {
        return IcuMessages.fault(masked(text, dialect));
    }

    /** The message as ICU4J can read it, with every offset as it is. Angular's tags pass for arguments. */
    private static String masked(String text, Dialect dialect) {
        String plain = dialect == Dialect.ANGULAR
                ? Dialect.ANGULAR_TAG
                        .matcher(text)
                        .replaceAll(tag -> "{" + "x".repeat(tag.group().length() - 2) + "}")
                : text;
        return dialect == Dialect.ICU ? plain : plain.replace('\'', '’');
    }

    static boolean isValid(String text) {
        try {
            return text.indexOf('{') < 0 || new MessagePattern(text).countParts() > 0;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    /**
     * Parses a message.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    static List<MessageNode> parse(String text, Dialect dialect) {
        try {
            return new IcuMessage(text, dialect).message(0, null);
        } catch (IndexOutOfBoundsException tooLarge) {
            throw new IllegalArgumentException(tooLarge.getMessage(), tooLarge);
        }
    }

    private List<MessageNode> message(int first, @Nullable CountSign count) {
        List<MessageNode> nodes = new ArrayList<>();
        int from = pattern.getPart(first).getLimit();
        int last = pattern.getLimitPartIndex(first);
        for (int i = first + 1; i <= last; i++) {
            MessagePattern.Part part = pattern.getPart(i);
            nodes.add(new Chars(text.substring(from, part.getIndex())));
            if (part.getType() == MessagePattern.Part.Type.ARG_START) {
                int limit = pattern.getLimitPartIndex(i);
                nodes.add(argument(i, limit));
                i = limit;
            } else if (part.getType() == MessagePattern.Part.Type.REPLACE_NUMBER) {
                nodes.add(dialect == Dialect.ICU && count != null ? count : new Chars("#"));
            }
            from = pattern.getPart(i).getLimit();
        }
        return nodes;
    }

    private MessageNode argument(int first, int last) {
        int start = pattern.getPatternIndex(first);
        int end = pattern.getPart(last).getLimit();
        String kind = switch (pattern.getPart(first).getArgType()) {
            case PLURAL -> "plural";
            case SELECTORDINAL -> "ordinal";
            case SELECT -> "select";
            default -> "";
        };
        if (kind.isEmpty()) {
            return new Argument(text.substring(start, end));
        }
        String variable = pattern.getSubstring(pattern.getPart(first + 1));
        boolean hasOffset = pattern.getPartType(first + 2).hasNumericValue() && pattern.getPluralOffset(first + 2) != 0;
        Map<String, List<MessageNode>> cases = new LinkedHashMap<>();
        String head = "";
        String afterName = "";
        String between = " ";
        int from = start;
        for (int i = first + 2; i < last; i++) {
            if (pattern.getPartType(i) == MessagePattern.Part.Type.ARG_SELECTOR) {
                MessagePattern.Part name = pattern.getPart(i);
                i += pattern.getPartType(i + 1).hasNumericValue() ? 2 : 1;
                head = cases.isEmpty() ? text.substring(from, name.getIndex()) : head;
                between = cases.isEmpty() ? between : text.substring(from, name.getIndex());
                afterName = text.substring(name.getLimit(), pattern.getPatternIndex(i));
                cases.putIfAbsent(pattern.getSubstring(name), message(i, new CountSign(variable, hasOffset)));
                i = pattern.getLimitPartIndex(i);
                from = pattern.getPart(i).getLimit();
            }
        }
        return new Choice(
                kind + ":" + variable,
                hasOffset,
                cases,
                "other",
                new Spelling(head, afterName, between, text.substring(from, end)));
    }
}
