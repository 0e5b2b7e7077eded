package dev.weft.formats.options;

import dev.weft.formats.spi.Option;
import java.util.List;

/** The options of reStructuredText. Those for directives and roles hold for MyST too. */
public final class RstOptions {
    public static final Option<List<String>> TEXT_DIRECTIVES =
            Option.list("rst-text-directives", "NAME", "Further directives whose content is translated.");

    public static final Option<List<String>> TITLE_DIRECTIVES = Option.list(
            "rst-title-directives", "NAME", "Further directives whose argument and content are translated.");

    public static final Option<List<String>> CODE_DIRECTIVES =
            Option.list("rst-code-directives", "NAME", "Directives whose content is not translated.");

    public static final Option<List<String>> TEXT_ROLES =
            Option.list("rst-text-roles", "NAME", "Further roles whose text is translated.");

    public static final Option<Boolean> LABEL_HEADINGS = Option.flag(
            "rst-label-headings", false, "Label every translated heading with its old name, linked to or not.");

    private RstOptions() {}
}
