package dev.weft.web.internal.jobs;

import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.spi.Option;
import dev.weft.web.internal.http.Rejection;
import java.util.List;

/** The options of formats as a client spells them. */
public final class FormatOptions {
    private FormatOptions() {}

    /** Sets an option, unless it names a file. That is told before the value is parsed, which would show whether a path exists. */
    public static void set(Extractor.Builder builder, Formats known, String key, String value) {
        List<Option<?>> meant = known.all().stream()
                .flatMap(format -> format.options().stream()
                        .filter(option -> key.equals(option.name()) || key.equals(format.name() + "." + option.name())))
                .toList();
        if (meant.isEmpty()) {
            throw Rejection.badRequest("there is no option \"" + key + "\"; /api/formats lists them");
        }
        if (meant.stream().anyMatch(Option::readsFiles)) {
            throw Rejection.badRequest("the option \"" + key + "\" names a file, so only the command line takes it");
        }
        builder.option(key, value);
    }
}
