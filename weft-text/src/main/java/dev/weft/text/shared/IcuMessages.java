package dev.weft.text.shared;

import com.ibm.icu.text.MessagePattern;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The syntax of ICU messages that have cases.
 *
 * <pre>{@code
 * IcuMessages.fault("{n, plural, one {# fleur} autre {# fleurs}}"); // says that "other" is missing
 * }</pre>
 */
public final class IcuMessages {
    private static final Pattern CHOICE =
            Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");
    private static final Pattern PLURAL_CASE = Pattern.compile("zero|one|two|few|many|other|=.*");

    /** The style of an argument that is no choice has no cases, unless the choice's keyword has been translated. */
    private static final Pattern CASES = Pattern.compile("(?s).*\\{.*}.*");

    private IcuMessages() {}

    /** Whether a text has a {@code plural}, a {@code select} or a {@code selectordinal}, valid or not. */
    public static boolean hasChoice(String text) {
        return (text.contains("plural") || text.contains("select"))
                && CHOICE.matcher(text).find();
    }

    /** Why a message is invalid, or has a case that no number can take. It is empty for a sound one. */
    public static Optional<String> fault(String message) {
        try {
            return message.indexOf('{') < 0 ? Optional.empty() : translatedKeyword(new MessagePattern(message));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.of(
                    String.valueOf(e.getMessage()).replaceFirst("(?s):? (?:\\[at|in message|in \"|in \\[|\").*", ""));
        }
    }

    private static Optional<String> translatedKeyword(MessagePattern message) {
        Deque<MessagePattern.ArgType> open = new ArrayDeque<>();
        for (int i = 0; i < message.countParts(); i++) {
            MessagePattern.Part part = message.getPart(i);
            MessagePattern.Part.Type type = part.getType();
            String text = message.getSubstring(part);
            if (type == MessagePattern.Part.Type.ARG_START) {
                open.push(part.getArgType());
            } else if (type == MessagePattern.Part.Type.ARG_LIMIT) {
                open.pop();
            } else if (type == MessagePattern.Part.Type.ARG_STYLE
                    && CASES.matcher(text).matches()) {
                return Optional.of("\"" + message.getSubstring(message.getPart(i - 1)) + "\" is a translated keyword");
            } else if (type == MessagePattern.Part.Type.ARG_SELECTOR
                    && open.element().hasPluralStyle()
                    && !PLURAL_CASE.matcher(text).matches()) {
                return Optional.of("\"" + text + "\" is no form of a plural");
            }
        }
        return Optional.empty();
    }
}
