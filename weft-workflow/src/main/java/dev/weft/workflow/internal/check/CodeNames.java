package dev.weft.workflow.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.weft.text.Variable;
import dev.weft.text.VariableStyle;
import dev.weft.text.Variables;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names codes by what the program fills in, so that a translation may spell them in its own way: {@code %s} and
 * {@code %1$s}, <code>{n}</code> and <code>{n, number}</code>, or a link with another address.
 */
final class CodeNames {
    private static final Pattern TAG = Pattern.compile("(?s)[<\\[]([\\w:.-]++).*");
    private static final Pattern NUMBERED = Pattern.compile("%(\\d++)\\$(?:\\(\\w++\\))?(.+)|%()\\[(\\d++)](.+)");
    private static final Pattern NAMED = Pattern.compile(
            "(?s)(?:[%$]?\\{++\\s*+(?:[A-Z]++\\(\\s*+)?|%[<(]|:)(?:-\\s|(?<=\\{\\{)-)?\\.?\\$?([\\w.-]++).*");
    private static final Pattern REFERENCE =
            Pattern.compile("(?s)@[.:].*|\\$t\\(.*|\\{\\s*+[-\"].*|\\{\\s*+[a-z]\\w*+(?:-\\w++)++\\s*+}");
    private static final Pattern COUNT =
            Pattern.compile("(?i)#|%L?n|\\d++%d|\\d++%u|%arg|n|num|number|\\w*count|interpolation|0");
    private static final Pattern OFFERED_BY_RAILS = Pattern.compile("%\\{(?:attribute|model|value)}");
    private static final Variables TURNS = Variables.of(Set.of(VariableStyle.PRINTF));

    private final Map<String, String> byId = new HashMap<>();
    private final List<String> counted;
    private final boolean isOfRails;

    CodeNames(Unit unit, Content target) {
        counted = Stream.of(PluralCases.selectors(unit).split(" ", -1))
                .filter(selector -> selector.matches("(?:plural|ordinal):.+"))
                .map(selector -> selector.substring(selector.indexOf(':') + 1).toLowerCase(Locale.ROOT))
                .toList();
        isOfRails = Texts.keyOf(unit).matches("(?:.*\\.)?(?:errors|helpers)\\..*");
        name(unit.source());
        name(target);
    }

    static boolean isVariable(Code code) {
        return code.subType().equals(Optional.of("xlf:var"));
    }

    /** Whether a code takes the next argument, whichever that is. */
    static boolean takesItsTurn(Code code) {
        return isVariable(code)
                && (code.equivalent().equals("{}")
                        || TURNS.find(code.equivalent()).stream().anyMatch(Variable::ordered));
    }

    /** Whether a code stands for another message, whose words a translator may as well write out. */
    static boolean isReference(Code code) {
        return (isVariable(code) && REFERENCE.matcher(Texts.meaning(code)).matches())
                || Texts.meaning(code).matches("&[\\w.:-]++;");
    }

    /** Whether a code is one of Apple's substitutions. Each language names and arranges its own. */
    static boolean isSubstitution(Code code) {
        return isVariable(code) && Texts.meaning(code).contains("#@");
    }

    /** Whether a code shows no value: a sign in the quotes of vue-i18n, or Apple's mark for words to inflect. */
    static boolean isLiteral(Code code) {
        return Texts.meaning(code).startsWith("{'") || Texts.meaning(code).startsWith("^[");
    }

    /** Whether Rails or Laravel gives this variable to the message whether or not its source shows it. */
    boolean isOffered(Code code) {
        return (isOfRails && OFFERED_BY_RAILS.matcher(Texts.meaning(code)).matches())
                || Texts.meaning(code).equalsIgnoreCase(":attribute");
    }

    /** It is empty for a code that says nothing of itself. */
    String of(Code code) {
        return byId.getOrDefault(code.id(), "");
    }

    /** Whether a variable shows the number by which a plural is chosen. */
    boolean isCount(Code code) {
        return isVariable(code)
                && (counted.contains(of(code)) || COUNT.matcher(of(code)).matches());
    }

    private void name(Content content) {
        int turn = 0;
        for (Code code : content.codes()) {
            turn += takesItsTurn(code) ? 1 : 0;
            if (code.kind() != Tag.Kind.END && !byId.containsKey(code.id())) {
                byId.put(code.id(), code.copyOf().map(byId::get).orElse(name(code, turn)));
            }
        }
    }

    private String name(Code code, int turn) {
        String spelled = isVariable(code) && !code.equivalent().isEmpty() ? code.equivalent() : Texts.meaning(code);
        Matcher tag = TAG.matcher(spelled);
        if (!isVariable(code)) {
            return tag.matches()
                    ? "<" + tag.group(1).toLowerCase(Locale.ROOT)
                    : spelled.startsWith("<!--") ? "<!--" : spelled;
        }
        if (takesItsTurn(code)) {
            return spelled.equals("{}") ? Integer.toString(turn - 1) : turn + conversion(spelled);
        }
        Matcher numbered = NUMBERED.matcher(spelled);
        if (numbered.matches()) {
            return requireNonNullElse(numbered.group(1), numbered.group(4)) + conversion(spelled);
        }
        Matcher named = NAMED.matcher(spelled);
        return spelled.equals("#") && !counted.isEmpty()
                ? counted.get(counted.size() - 1)
                : named.matches()
                        ? named.group(1)
                                .toLowerCase(Locale.ROOT)
                                .transform(name ->
                                        spelled.startsWith(":") || counted.contains(name) ? name : named.group(1))
                        : spelled.replace(" ", "");
    }

    /** Width and precision are a matter of taste. */
    private static String conversion(String printf) {
        return printf.contains("#@")
                ? printf.substring(printf.indexOf('#'))
                : "%" + printf.substring(printf.length() - 1).replaceFirst("[iu]", "d");
    }
}
