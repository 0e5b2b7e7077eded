package dev.weft.formats.filter.po;

import dev.weft.formats.support.strings.Numbering;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The variables of the languages that gettext's flags name, where the usual styles do not cover them. */
final class Directives {
    private static final Pattern LISP = Pattern.compile("~(?:[-+\\d,vV#]|'.){0,20}+[:@]{0,2}+[^\\s]");

    private static final Map<String, Pattern> BY_FLAG = Map.of(
            "sh-format", Pattern.compile("\\$[A-Za-z_]\\w*+"),
            "boost-format", Pattern.compile("%\\d++%|%\\|[^|]*+\\|"),
            "smalltalk-format", Pattern.compile("%[1-9]"),
            "ycp-format", Pattern.compile("%[1-9]"),
            "object-pascal-format", Pattern.compile("%(?:\\d*+:)?-?[\\d*]*+(?:\\.[\\d*]++)?[A-Za-z]"),
            "lisp-format", LISP,
            "scheme-format", LISP);

    private static final Set<String> WITH_DOLLAR = Set.of(
            "c-format",
            "objc-format",
            "php-format",
            "javascript-format",
            "java-printf-format",
            "perl-format",
            "awk-format",
            "tcl-format",
            "ruby-format",
            "elisp-format",
            "librep-format",
            "gcc-internal-format");

    private Directives() {}

    static Optional<Pattern> of(Set<String> flags) {
        return Collections.disjoint(BY_FLAG.keySet(), flags)
                ? Optional.empty()
                : flags.stream()
                        .filter(BY_FLAG::containsKey)
                        .sorted()
                        .findFirst()
                        .map(BY_FLAG::get);
    }

    /** Python's and Lua's percent signs cannot be numbered, and without a flag the language is not known. */
    static Numbering numbering(Set<String> flags) {
        if (flags.contains("go-format")) {
            return Numbering.BRACKETS;
        }
        return Collections.disjoint(WITH_DOLLAR, flags) ? Numbering.NONE : Numbering.DOLLAR;
    }
}
