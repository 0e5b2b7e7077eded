package dev.weft.formats.spi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A typed setting of a format.
 *
 * @param name what {@code --option NAME=VALUE} takes
 * @param values what a value looks like, such as {@code yes|no}
 * @param parser reads a value, or throws {@link IllegalArgumentException} with what is wrong
 */
public record Option<T>(String name, String values, T defaultValue, String description, Function<String, T> parser) {
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Option<>(name, "yes|no", defaultValue, description, Option::parseFlag);
    }

    /** Values separated by commas; none by default. */
    public static Option<List<String>> list(String name, String item, String description) {
        return new Option<>(name, item + ",...", List.of(), description, Option::parseList);
    }

    public static Option<Optional<String>> text(String name, String values, String description) {
        return new Option<>(name, values, Optional.empty(), description, Optional::of);
    }

    public static Option<Optional<Pattern>> pattern(String name, String description) {
        return new Option<>(name, "REGEX", Optional.empty(), description, v -> Optional.of(Pattern.compile(v)));
    }

    /** A file of the user's. */
    public static Option<Optional<Path>> file(String name, String description) {
        return new Option<>(name, "FILE", Optional.empty(), description, new FileParser<>(Option::parseFile));
    }

    /** One constant of an enum, spelled in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String description) {
        Class<E> type = defaultValue.getDeclaringClass();
        return new Option<>(name, spellings(type), defaultValue, description, value -> parseChoice(type, value));
    }

    /** Some constants of an enum, separated by commas, or {@code none}. */
    public static <E extends Enum<E>> Option<Set<E>> choices(
            String name, Class<E> type, Set<E> defaultValue, String description) {
        return new Option<>(name, "none|" + spellings(type) + ",...", defaultValue, description, value -> {
            Set<E> chosen = EnumSet.noneOf(type);
            if (!value.equals("none")) {
                parseList(value).forEach(item -> chosen.add(parseChoice(type, item)));
            }
            return chosen;
        });
    }

    /** The same option, marked as one whose value leads to a local file. */
    public Option<T> readingFiles() {
        return readsFiles() ? this : new Option<>(name, values, defaultValue, description, new FileParser<>(parser));
    }

    /** Whether its value leads to a local file. A server does not take such an option from a client. */
    public boolean readsFiles() {
        return parser instanceof FileParser<?>;
    }

    /** The default as a user would write it; empty where there is none. */
    public String defaultText() {
        return spell(defaultValue);
    }

    private static String spell(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(Option::spell).orElse("");
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Option::spell).sorted().collect(Collectors.joining(","));
        }
        return value.toString();
    }

    private static String spellings(Class<? extends Enum<?>> type) {
        StringJoiner all = new StringJoiner("|");
        for (Enum<?> constant : type.getEnumConstants()) {
            all.add(spell(constant));
        }
        return all.toString();
    }

    private static <E extends Enum<E>> E parseChoice(Class<E> type, String value) {
        for (E constant : type.getEnumConstants()) {
            if (spell(constant).equalsIgnoreCase(value)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("\"" + value + "\" is none of " + spellings(type));
    }

    private static boolean parseFlag(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "on" -> true;
            case "no", "false", "off" -> false;
            default -> throw new IllegalArgumentException("\"" + value + "\" is neither yes nor no");
        };
    }

    private static List<String> parseList(String value) {
        return Arrays.stream(value.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static Optional<Path> parseFile(String value) {
        if (!Files.isRegularFile(Path.of(value))) {
            throw new IllegalArgumentException("there is no file " + value);
        }
        return Optional.of(Path.of(value));
    }

    private record FileParser<T>(Function<String, T> parser) implements Function<String, T> {
        @Override
        public T apply(String value) {
            return parser.apply(value);
        }
    }
}
