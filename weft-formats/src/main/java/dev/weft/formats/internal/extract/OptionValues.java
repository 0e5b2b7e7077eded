package dev.weft.formats.internal.extract;

import dev.weft.formats.Formats;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that the user gave to the options of formats. */
public final class OptionValues {
    private final Map<Option<?>, Object> general;
    private final Map<String, Map<Option<?>, Object>> byFormat = new HashMap<>();

    /**
     * Takes typed values, and reads spelled ones.
     *
     * @throws IllegalArgumentException if no format has a spelled option, or none can read its value
     */
    public OptionValues(Formats formats, Map<Option<?>, Object> typed, Map<String, String> spelled) {
        general = new HashMap<>(typed);
        spelled.forEach((key, value) -> {
            int dot = key.indexOf('.');
            if (dot < 0) {
                read(formats.all(), key, value, general);
            } else {
                Format format = formats.named(key.substring(0, dot)).orElseThrow(() -> unknown(key));
                read(List.of(format), key, value, byFormat.computeIfAbsent(format.name(), name -> new HashMap<>()));
            }
        });
    }

    static OptionValues none(Formats formats) {
        return new OptionValues(formats, Map.of(), Map.of());
    }

    /** The value of an option. A format that was handed a document comes before the one that handed it on. */
    @SuppressWarnings("unchecked") // A value comes from its option's parser, or from a typed setter.
    <T> T get(Option<T> option, List<String> formatNames) {
        for (int i = formatNames.size() - 1; i >= 0 && !byFormat.isEmpty(); i--) {
            Object value = byFormat.getOrDefault(formatNames.get(i), Map.of()).get(option);
            if (value != null) {
                return (T) value;
            }
        }
        return general.isEmpty() ? option.defaultValue() : (T) general.getOrDefault(option, option.defaultValue());
    }

    /** Formats may give one name to different options. The value must then suit them all, or name its format. */
    private static void read(List<Format> formats, String key, String value, Map<Option<?>, Object> into) {
        String name = key.substring(key.indexOf('.') + 1);
        boolean found = false;
        for (Format format : formats) {
            for (Option<?> option : format.options()) {
                if (option.name().equals(name)) {
                    found = true;
                    into.put(option, parse(option, format, value));
                }
            }
        }
        if (!found) {
            throw unknown(key);
        }
    }

    private static Object parse(Option<?> option, Format format, String value) {
        try {
            return option.parser().apply(value);
        } catch (IllegalArgumentException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new IllegalArgumentException(
                    "The option " + format.name() + "." + option.name() + " is wrong: " + reason, e);
        }
    }

    private static IllegalArgumentException unknown(String key) {
        return new IllegalArgumentException("There is no option \"" + key + "\"; \"weft formats\" lists them");
    }
}
