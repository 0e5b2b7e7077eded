package dev.weft.formats.support.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A piece of a message that may have cases, as ICU and Fluent have them. */
sealed interface MessageNode {
    /** Text. In ICU, it is without its quoting. */
    record Chars(String text) implements MessageNode {}

    /** An argument without cases, as it is written. */
    record Argument(String raw) implements MessageNode {}

    /** The {@code #} of a plural. */
    record CountSign(String variable, boolean hasOffset) implements MessageNode {}

    /**
     * An argument with cases.
     *
     * @param selector such as {@code plural:count}
     * @param fallback the case that serves where no other fits
     */
    record Choice(
            String selector, boolean hasOffset, Map<String, List<MessageNode>> cases, String fallback, Layout layout)
            implements MessageNode {
        String variable() {
            return selector.substring(selector.indexOf(':') + 1);
        }

        boolean counts() {
            return !selector.startsWith("select:");
        }
    }

    /** How a choice is spelled. The depth counts the choices around it. */
    interface Layout {
        /** All before the first case. */
        String head(int depth);

        /** A case's name, up to its text. */
        String open(String name, boolean isFallback, int depth);

        /** What ends a case, and leads to the next or else ends the choice. */
        String close(boolean isLast, int depth);
    }

    static List<Choice> choices(List<MessageNode> message) {
        return message.stream()
                .filter(Choice.class::isInstance)
                .map(Choice.class::cast)
                .toList();
    }

    /** The message with one case in place of every choice of that selector, at any depth. */
    static List<MessageNode> resolve(List<MessageNode> message, String selector, String name) {
        List<MessageNode> resolved = new ArrayList<>();
        for (MessageNode node : message) {
            if (node instanceof Choice choice && choice.selector().equals(selector)) {
                String fallback = name.equals("=1") && choice.cases().containsKey("one") ? "one" : choice.fallback();
                resolved.addAll(resolve(
                        choice.cases().getOrDefault(name, choice.cases().getOrDefault(fallback, List.of())),
                        selector,
                        name));
            } else if (node instanceof Choice choice) {
                Map<String, List<MessageNode>> cases = new LinkedHashMap<>();
                choice.cases().forEach((own, inner) -> cases.put(own, resolve(inner, selector, name)));
                resolved.add(
                        new Choice(choice.selector(), choice.hasOffset(), cases, choice.fallback(), choice.layout()));
            } else {
                resolved.add(node);
            }
        }
        return resolved;
    }

    /** The message with the fallback in place of every choice. */
    static List<MessageNode> general(List<MessageNode> message) {
        List<Choice> left = choices(message);
        return left.isEmpty()
                ? message
                : general(resolve(message, left.get(0).selector(), left.get(0).fallback()));
    }

    /** The variables in each case of a selector. */
    static Map<String, Set<String>> variablesByCase(List<MessageNode> message, String selector) {
        Map<String, Set<String>> variables = new LinkedHashMap<>();
        for (Choice choice : choices(message)) {
            if (choice.selector().equals(selector)) {
                choice.cases()
                        .forEach((name, inner) ->
                                collectVariables(inner, variables.computeIfAbsent(name, same -> new HashSet<>())));
            }
        }
        return variables;
    }

    private static void collectVariables(List<MessageNode> message, Set<String> into) {
        for (MessageNode node : message) {
            if (node instanceof Choice choice) {
                choice.cases().values().forEach(inner -> collectVariables(inner, into));
            } else if (!(node instanceof Chars)) {
                into.add(node.toString());
            }
        }
    }

    /** Roughly how many sentences a message has. Its selectors are collected on the way. */
    static long size(List<MessageNode> message, Set<String> selectors) {
        long size = 1;
        Set<String> counted = new HashSet<>();
        for (Choice choice : choices(message)) {
            selectors.add(choice.selector());
            long cases = choice.cases().values().stream()
                    .mapToLong(inner -> size(inner, selectors))
                    .sum();
            size = counted.add(choice.selector()) ? Math.min(Integer.MAX_VALUE, size * cases) : size;
        }
        return size;
    }
}
