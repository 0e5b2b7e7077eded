package dev.weft.text;

/** A way to write variables in a string. */
public enum VariableStyle {
    /** C, Java, Objective-C and Python: {@code %s}, {@code %1$s}, {@code %(name)s}, {@code %@}, {@code %#@name@}, {@code %1$(name)@}. */
    PRINTF,
    /** MessageFormat, .NET and Python: {@code {0}}, {@code {name}}, {@code {0,number,#.##}}, {@code {0:N2}}. */
    BRACE,
    /** i18next, Mustache and their kin: {@code {{x}}}, {@code {{- x}}}, {@code {{x, format}}}, {@code {{{x}}}}. */
    DOUBLE_BRACE,
    /** Templates and shells: {@code ${x}}, and Xcode's {@code $(NAME)}. */
    DOLLAR_BRACE,
    /** Ruby: {@code %{x}}, {@code %<x>d}. Symfony: {@code %name%}. */
    PERCENT_BRACE,
    /** Qt: {@code %1}, {@code %L1}, {@code %n}. Windows has {@code %1} too, and {@code %1!d!}. */
    QT,
    /** i18next's reference to another string: {@code $t(key)}. */
    I18NEXT_NESTING,
    /** A browser extension's messages: {@code $NAME$}, {@code $1}. */
    BROWSER_EXTENSION
}
