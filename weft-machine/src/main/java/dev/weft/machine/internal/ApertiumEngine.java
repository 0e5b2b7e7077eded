package dev.weft.machine.internal;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineRequest;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The local program Apertium. */
public final class ApertiumEngine implements Engine {
    private static final Pattern PARAGRAPH = Pattern.compile("<p>(.*?)</p>", Pattern.DOTALL);

    @Override
    public String name() {
        return "apertium";
    }

    @Override
    public EngineTraits traits() {
        // Each start of the program loads its dictionaries anew.
        return new EngineTraits(EngineTraits.Markup.XML, false, 1_000, 50_000, Integer.MAX_VALUE, 2);
    }

    @Override
    public Connection connect(EngineSettings settings) {
        Program apertium = new Program("apertium", settings.timeout());
        Map<List<String>, String> pairs = new ConcurrentHashMap<>();
        return request -> {
            List<String> languages = List.of(request.sourceLanguage(), request.targetLanguage());
            String pair = pairs.get(languages);
            if (pair == null) {
                pair = pair(List.of(apertium.run("", "-l").strip().split("\\s+", -1)), request, settings.model());
                pairs.put(languages, pair);
            }
            // No word moves out of its paragraph.
            String page = request.texts().stream().collect(Collectors.joining("</p>\n<p>", "<p>", "</p>\n"));
            return PARAGRAPH
                    .matcher(apertium.run(page, "-u", "-f", "html-noent", pair))
                    .results()
                    .map(paragraph -> paragraph.group(1))
                    .toList();
        };
    }

    /** A model may come from a repository's settings, so only the name of an installed pair becomes an argument. */
    private static String pair(List<String> installed, EngineRequest request, Optional<String> model)
            throws EngineException {
        Locale target = LanguageCodes.locale(request.targetLanguage());
        List<String> wanted = new ArrayList<>();
        for (String from : codes(LanguageCodes.locale(request.sourceLanguage()))) {
            for (String to : codes(target)) {
                wanted.addAll(List.of(from + "-" + to + "_" + target.getCountry(), from + "-" + to));
            }
        }
        String missing = model.orElse("from " + request.sourceLanguage() + " to " + request.targetLanguage());
        return model.map(List::of).orElse(wanted).stream()
                .filter(installed::contains)
                .findFirst()
                .orElseThrow(() -> new EngineException(
                        Kind.UNSUPPORTED,
                        "there is no pair " + missing + "; installed are " + String.join(", ", installed)));
    }

    /** Most pairs are named by three letters, and older ones by two. */
    private static List<String> codes(Locale locale) {
        try {
            return List.of(locale.getISO3Language(), locale.getLanguage());
        } catch (MissingResourceException unknown) {
            return List.of(locale.getLanguage());
        }
    }
}
