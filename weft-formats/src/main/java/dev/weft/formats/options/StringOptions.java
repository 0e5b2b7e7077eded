package dev.weft.formats.options;

import dev.weft.formats.spi.Option;
import dev.weft.text.VariableStyle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The options of all formats that hold software strings. */
public final class StringOptions {
    /** A setting that the file's content can decide. */
    public enum Choice {
        AUTO,
        YES,
        NO
    }

    /** A framework that reads more into its strings than variables. */
    public enum Framework {
        /** The one that the file shows. */
        AUTO,
        NONE,
        /** vue-i18n: {@code car | cars}, {@code @:key}, and <code>{'@'}</code> for a special sign. */
        VUE,
        /** Laravel and Symfony: <code>{0} none|[1,*] :count</code>. */
        LARAVEL
    }

    /** Empty for the format's own styles. */
    public static final Option<Optional<Set<VariableStyle>>> VARIABLES = variables();

    public static final Option<Optional<Pattern>> VARIABLE_PATTERN =
            Option.pattern("variable-pattern", "A regular expression for further variables.");

    public static final Option<List<String>> PLACEHOLDER_ATTRIBUTES = Option.list(
            "placeholder-attributes",
            "NAME",
            "The attributes to translate in [product name=\"...\"] (default: name, title, alt, label, text, caption).");

    public static final Option<Boolean> MARKUP =
            Option.flag("markup", true, "Read HTML and other tags in strings as codes.");

    public static final Option<Choice> ICU = Option.choice(
            "icu",
            Choice.AUTO,
            "Whether strings are ICU messages; auto says so of a file that has a plural or a select.");

    public static final Option<Framework> FRAMEWORK = Option.choice(
            "framework", Framework.AUTO, "The framework whose links, placeholders and | plurals the strings have.");

    public static final Option<Choice> NUMBER_ARGUMENTS = Option.choice(
            "number-arguments",
            Choice.AUTO,
            "Whether the program reads %2$s, so that a translation may reorder %s and %d; auto goes by the format.");

    private StringOptions() {}

    private static Option<Optional<Set<VariableStyle>>> variables() {
        Option<Set<VariableStyle>> styles = Option.choices("variables", VariableStyle.class, Set.of(), "");
        return new Option<>(
                styles.name(),
                styles.values(),
                Optional.empty(),
                "The styles of variables, in place of the format's own.",
                styles.parser().andThen(Optional::of));
    }
}
