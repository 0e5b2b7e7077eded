package dev.weft.workflow.internal.check;

import com.ibm.icu.text.MessagePattern;
import dev.weft.text.Variable;
import dev.weft.text.Variables;
import dev.weft.text.shared.IcuMessages;
import dev.weft.workflow.Check;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the variables and the ICU syntax that an extractor has left as plain text. */
final class VariableChecks {
    private static final Variables COMMON = Variables.common();

    /** With Symfony's {@code %count%}. */
    static final Variables VARIABLES = Variables.common().withPattern(Pattern.compile("%[a-z][a-z_]++%"));

    /** Where Weft has left "a stray { or }" as text, the braces are what the sentence is about. */
    private static final Pattern SPACED_BRACES = Pattern.compile(" \\{ \\p{L}++ }(?!})");

    private static final Pattern EMPTY_FORM = Pattern.compile("\\{\\s*+}");
    private static final Pattern NUMBERED = Pattern.compile("%\\[?(\\d+)[$\\]](.*)");

    private VariableChecks() {}

    static void check(Pair pair) {
        if ((isMessage(pair.source) || isMessage(pair.target)) && !checkMessage(pair)) {
            return;
        }
        if (Texts.isExtracted(pair.unit)
                && !isMessage(pair.source)
                && SPACED_BRACES.matcher(pair.source).find()) {
            return;
        }
        List<String> source = names(pair.source);
        List<String> target = names(pair.target);
        if (source.isEmpty() && target.isEmpty()) {
            return;
        }
        List<String> sourceTurns = byTurn(pair.source);
        List<String> targetTurns = byTurn(pair.target);
        if (!sourceTurns.equals(targetTurns)
                && sourceTurns.stream()
                        .sorted()
                        .toList()
                        .equals(targetTurns.stream().sorted().toList())) {
            pair.report(
                    Check.VARIABLE_ORDER,
                    "has " + String.join(" ", targetTurns) + " in place of " + String.join(" ", sourceTurns));
            return;
        }
        lacking(source, target)
                .filter(name -> !pair.isNarrowForm())
                .forEach(name -> report(pair, Check.VARIABLE_MISSING, name, "lacks " + spelled(name, pair.source)));
        boolean mayAdd = PluralCases.of(pair.unit, pair.segment).isPresent() || isMessage(pair.source);
        lacking(target, source)
                .filter(name -> !mayAdd)
                .forEach(name -> report(
                        pair,
                        Check.VARIABLE_ADDED,
                        name,
                        "has " + spelled(name, pair.target) + ", which the source does not"));
    }

    /** Where Weft knows the platform and has left a word in braces as text, it may well be text. */
    private static void report(Pair pair, Check check, String name, String message) {
        if (name.matches("\\{\\p{L}.*") && Texts.isExtracted(pair.unit)) {
            pair.suspect(check, message);
        } else {
            pair.report(check, message);
        }
    }

    static boolean isMessage(String text) {
        return IcuMessages.hasChoice(text);
    }

    /** The variables, each named so that {@code %s} and {@code %1$s} are the same. Alternatives count their turns anew. */
    private static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        int turn = 0;
        int from = 0;
        for (Variable variable : (text.indexOf('%') < 0 ? COMMON : VARIABLES).find(text)) {
            String spelled = text.substring(variable.start(), variable.end());
            turn = text.substring(from, variable.start()).contains("|") ? 0 : turn;
            from = variable.end();
            Matcher numbered = NUMBERED.matcher(spelled);
            names.add(
                    variable.ordered()
                            ? ++turn + spelled.substring(1)
                            : numbered.matches()
                                    ? numbered.group(1) + numbered.group(2)
                                    : spelled.replace(" ", "").replaceFirst("^(\\{\\w+)[,:].*", "$1}"));
        }
        return names;
    }

    private static String spelled(String name, String text) {
        Variable variable = VARIABLES.find(text).get(names(text).indexOf(name));
        return text.substring(variable.start(), variable.end());
    }

    private static List<String> byTurn(String text) {
        return VARIABLES.find(text).stream()
                .filter(Variable::ordered)
                .map(variable -> text.substring(variable.start(), variable.end()))
                .toList();
    }

    /** Says whether the target is a valid message. */
    private static boolean checkMessage(Pair pair) {
        if (IcuMessages.fault(pair.source).isPresent()) {
            return true;
        }
        Optional<String> fault = IcuMessages.fault(pair.target);
        if (fault.isPresent()) {
            pair.report(Check.ICU_SYNTAX, "is not a valid ICU message: " + fault.get());
            return false;
        }
        MessagePattern target = new MessagePattern(pair.target);
        for (int i = 0; i < target.countParts(); i++) {
            if (target.getPartType(i) != MessagePattern.Part.Type.ARG_START) {
                continue;
            }
            MessagePattern.ArgType type = target.getPart(i).getArgType();
            String name = target.getSubstring(target.getPart(i + 1));
            boolean isKnownType = type != MessagePattern.ArgType.SIMPLE
                    || pair.source.contains(target.getSubstring(target.getPart(i + 2)));
            if (!isKnownType && !target.getSubstring(target.getPart(i + 2)).equals("number")) {
                pair.report(Check.ICU_SYNTAX, "has a translated keyword in {" + name + ", …}");
                return false;
            }
            if (!Pattern.compile("\\{\\s*" + Pattern.quote(name) + "\\s*[,}]")
                    .matcher(pair.source)
                    .find()) {
                pair.report(Check.VARIABLE_ADDED, "has {" + name + "}, which the source does not");
            } else if (type.hasPluralStyle()) {
                checkEmptyForms(pair, target, i);
                List<String> lacking = FileChecks.lackingForms(
                        pair.unit, type == MessagePattern.ArgType.SELECTORDINAL, cases(target, i));
                lacking.stream()
                        .findAny()
                        .ifPresent(any -> pair.report(
                                Check.PLURAL_FORMS, "lacks " + String.join(", ", lacking) + " for {" + name + "}"));
            }
        }
        return true;
    }

    /** An empty form is a fault if a whole number takes it, and the source has no empty one. */
    private static void checkEmptyForms(Pair pair, MessagePattern message, int argument) {
        Set<String> numbers = new HashSet<>(cases(message, argument));
        numbers.removeIf(name -> !name.matches("\\d+"));
        List<String> taken = FileChecks.lackingForms(
                pair.unit, message.getPart(argument).getArgType() == MessagePattern.ArgType.SELECTORDINAL, numbers);
        for (int i = argument + 1;
                i < message.getLimitPartIndex(argument)
                        && !EMPTY_FORM.matcher(pair.source).find();
                i = message.getLimitPartIndex(i) + 1) {
            if (message.getPartType(i) == MessagePattern.Part.Type.MSG_START
                    && message.getPatternIndex(message.getLimitPartIndex(i))
                            == message.getPart(i).getLimit()) {
                String name = message.getSubstring(message.getPart(i - 1));
                if (taken.contains(name) || numbers.contains(name)) {
                    pair.report(Check.EMPTY_FORM, "has nothing in the form " + name);
                }
            }
        }
    }

    private static Set<String> cases(MessagePattern message, int argument) {
        Set<String> cases = new HashSet<>();
        for (int i = argument + 1; i < message.getLimitPartIndex(argument); i = message.getLimitPartIndex(i) + 1) {
            if (message.getPartType(i) == MessagePattern.Part.Type.ARG_SELECTOR) {
                cases.add(message.getSubstring(message.getPart(i)).replace("=", ""));
            }
        }
        return cases;
    }

    private static Stream<String> lacking(List<String> wanted, List<String> present) {
        Set<String> there = new HashSet<>(present);
        return wanted.stream().distinct().filter(name -> !there.contains(name));
    }
}
