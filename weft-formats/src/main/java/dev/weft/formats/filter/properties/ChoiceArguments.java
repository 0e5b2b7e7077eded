package dev.weft.formats.filter.properties;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessagePattern;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.formats.support.strings.StringSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MessageFormat's {@code {0,choice,0#no files|1#one file}}: a code in its sentence, with a sub-flow for each branch. */
final class ChoiceArguments {
    /** A branch is read by ChoiceFormat, and once more by MessageFormat if it has a brace. */
    static final Syntax BRANCH = Syntax.of("properties:choice", ChoiceArguments::writeBranch);

    private static final Pattern CHOICE = Pattern.compile("\\{\\d++\\s*+,\\s*+choice\\s*+,");
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d[^{}]*+}");

    private static final Pattern LIMIT = Pattern.compile("(?<=[,|])\\s*+-?[\\d.∞]++[#<≤]");

    private ChoiceArguments() {}

    static boolean areIn(String message) {
        try {
            return message.contains("choice")
                    && CHOICE.matcher(message).find()
                    && parse(message).countParts() > 0;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    /** A translation whose cases are the source's is paired with it branch by branch. Any other keeps its choice as one code. */
    static Handle add(StringPart message, String key, String comment, @Nullable String translation) {
        String text = message.text();
        MessagePattern pattern = parse(text);
        StringSlot sentence = message.string();
        sentence.key(key).note(comment).quoting(Dialect.JAVA.quoting(false));
        boolean isPaired = translation == null || limits(text).equals(limits(translation));
        if (!isPaired) {
            Dialect.JAVA.report(requireNonNull(translation), sentence.existing(false));
        }
        int from = 0;
        for (int i = 1; i < pattern.countParts(); i++) {
            MessagePattern.Part piece = pattern.getPart(i);
            sentence.text(text.substring(from, piece.getIndex()));
            if (piece.getType() == MessagePattern.Part.Type.ARG_START) {
                int last = pattern.getLimitPartIndex(i);
                int end = pattern.getPart(last).getLimit();
                sentence.mark(Mark.variable(text.substring(piece.getIndex(), end))
                        .withMarkup(Template.copy(piece.getIndex(), end))
                        .withIdentity(
                                isPaired && piece.getArgType() == MessagePattern.ArgType.CHOICE
                                        ? "{" + pattern.getSubstring(pattern.getPart(i + 1)) + ",choice}"
                                        : text.substring(piece.getIndex(), end))
                        .withSubFlows(isPaired ? addBranches(message, pattern, i, key) : List.of()));
                i = last;
            }
            from = pattern.getPart(i).getLimit();
        }
        sentence.addAt(0, text.length(), Syntaxes.VERBATIM);
        return message.handle();
    }

    private static List<String> limits(String message) {
        return LIMIT.matcher(message).results().map(MatchResult::group).toList();
    }

    private static MessagePattern parse(String message) {
        return new MessagePattern(MessagePattern.ApostropheMode.DOUBLE_REQUIRED).parse(message);
    }

    private static List<Handle> addBranches(TextPart message, MessagePattern pattern, int argument, String key) {
        List<Handle> branches = new ArrayList<>();
        for (int i = argument; i < pattern.getLimitPartIndex(argument); i++) {
            if (pattern.getPartType(i) != MessagePattern.Part.Type.MSG_START) {
                continue;
            }
            int start = pattern.getPart(i).getLimit();
            String limit = message.text().substring(pattern.getPatternIndex(i - 2), start);
            i = pattern.getLimitPartIndex(i);
            String branch = unquote(message.text().substring(start, pattern.getPatternIndex(i)));
            Slot slot =
                    message.string().key(key + ".choice").note("context", "Case " + limit + " in: " + message.text());
            int from = 0;
            for (Matcher inner = ARGUMENT.matcher(branch); inner.find(); from = inner.end()) {
                slot.text(unquote(branch.substring(from, inner.start())))
                        .mark(Mark.variable(inner.group()).without(Mark.Trait.TEXT));
            }
            slot.text(from > 0 ? unquote(branch.substring(from)) : branch);
            slot.addAt(start, pattern.getPatternIndex(i), BRANCH).ifPresent(branches::add);
        }
        return branches;
    }

    private static String unquote(String quoted) {
        return Pattern.compile("''?")
                .matcher(quoted)
                .replaceAll(found -> found.group().substring(1));
    }

    private static String writeBranch(Translation translation) {
        boolean readTwice = translation.pieces().stream().anyMatch(piece -> !piece.isText());
        return translation.join((out, text, same) -> {
            if (text.contains("{") || text.contains("}")) {
                throw new Refusal("it has a brace, which a branch of a choice cannot hold");
            }
            out.append(text.replace("'", readTwice ? "''''" : "''").replaceAll("[|#<≤](?:'*[|#<≤])*", "'$0'"));
        });
    }
}
