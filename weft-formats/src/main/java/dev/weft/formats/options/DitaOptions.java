package dev.weft.formats.options;

import dev.weft.formats.spi.Option;
import java.nio.file.Path;
import java.util.Optional;

/** The options of DITA, beside the {@link XmlOptions}. */
public final class DitaOptions {
    public static final Option<Optional<Path>> DITAVAL =
            Option.file("ditaval", "A DITAVAL file; what it excludes is not translated.");

    public static final Option<Boolean> SVG =
            Option.flag("referenced-svg", false, "Translate the SVG files that a map's topics refer to.");

    public static final Option<Boolean> CODE =
            Option.flag("dita-code", false, "Translate the text of codeph, codeblock, filepath and their like.");

    private DitaOptions() {}
}
