package dev.weft.web;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.util.Locale;
import java.util.regex.Pattern;

/** An engine that calls nobody, and answers in capitals. */
final class Shouting implements Engine {
    @Override
    public String name() {
        return "shouting";
    }

    @Override
    public EngineTraits traits() {
        return new EngineTraits(EngineTraits.Markup.XML, false, 10, 1000, 1000, 1);
    }

    @Override
    public Connection connect(EngineSettings settings) {
        return request -> request.texts().stream()
                .map(text -> Pattern.compile("(?:^|>)[^<]+")
                        .matcher(text)
                        .replaceAll(run -> run.group().toUpperCase(Locale.ROOT)))
                .toList();
    }
}
