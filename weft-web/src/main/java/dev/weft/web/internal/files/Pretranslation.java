package dev.weft.web.internal.files;

import static java.util.Objects.requireNonNull;

import dev.weft.machine.MachineProgress;
import dev.weft.machine.MachineResult;
import dev.weft.machine.MachineSuggestion;
import dev.weft.machine.MachineTranslator;
import dev.weft.web.internal.http.Rejection;
import dev.weft.workflow.Delivery;
import dev.weft.workflow.Leverager;
import dev.weft.workflow.MemorySearch;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.module.Matches;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Fills open segments from the memories, and from the server's engine. Its limit of characters holds for all calls together. */
public final class Pretranslation {
    /** So often, a long run saves what has been paid for. */
    private static final Duration BETWEEN_SAVES = Duration.ofSeconds(10);

    private static final int LEAST_SIMILARITY = 75;
    private static final int MOST_MATCHES = 3;

    private final References references;
    private final @Nullable MachineTranslator engine;
    private long spent;

    public Pretranslation(References references, @Nullable MachineTranslator engine) {
        this.references = references;
        this.engine = engine;
    }

    public Optional<String> engine() {
        return Optional.ofNullable(engine).map(MachineTranslator::engine);
    }

    public Leverager.Result fromMemory(KeptFile file) throws IOException {
        return file.rewrite(
                Leverager.with(References.asOne(references.memories(file))).build()::leverage);
    }

    /** The engine works on a copy, which is taken in as a returned file is. So the file can be edited meanwhile. */
    public MachineResult fromEngine(KeptFile file) throws IOException {
        MachineTranslator translator = translator(file, references.memories(file));
        XliffDocument copy = file.document();
        Delivery delivery = Delivery.of(copy).against(List.of(copy.copy()));
        AtomicLong nextSave = new AtomicLong(System.nanoTime() + BETWEEN_SAVES.toNanos());
        Consumer<MachineProgress> saving = progress -> {
            if (System.nanoTime() - nextSave.get() > 0) {
                takeIn(file, delivery);
                nextSave.set(System.nanoTime() + BETWEEN_SAVES.toNanos());
            }
        };
        MachineResult result =
                withinLimit(left -> translator.limitedTo(left, saving).translate(copy), MachineResult::characters);
        takeIn(file, delivery);
        return result;
    }

    public MachineSuggestion suggest(KeptFile file, int number) throws IOException {
        MachineTranslator translator = translator(file, List.of());
        MemorySearch search = MemorySearch.in(references.memories(file));
        Part segment = file.read(bitext -> {
            Row row = bitext.row(number);
            Unit unit = bitext.document()
                    .copy()
                    .units()
                    .get(bitext.document().units().indexOf(row.unit()));
            Part own = unit.parts().get(row.unit().parts().indexOf(row.segment()));
            offer(unit, own, search);
            return own;
        });
        return withinLimit(
                left -> translator.limitedTo(left, progress -> {}).suggest(segment),
                suggestion -> suggestion.result().characters());
    }

    /** A language model is shown a unit's candidates. These come from indexes that are there, where a whole memory would be read anew. */
    private static void offer(Unit unit, Part segment, MemorySearch search) {
        List<Match> listed = Matches.of(unit).forSegment(segment);
        for (Match match : search.matches(unit, segment, LEAST_SIMILARITY, MOST_MATCHES)) {
            if (!listed.contains(match)) {
                Matches.of(unit).add(segment, match);
            }
        }
    }

    private MachineTranslator translator(KeptFile file, List<TranslationMemory> memories) throws IOException {
        if (engine == null) {
            throw new Rejection(409, "no-engine", "this server has no engine; start it with --engine");
        }
        return engine.with(References.asOne(memories), references.terms(file.about()));
    }

    /** Under a limit, runs wait for each other, since each may spend only what the others have left. */
    private <T> T withinLimit(LongFunction<T> run, ToLongFunction<T> cost) {
        long most = requireNonNull(engine).maxCharacters();
        if (most == Long.MAX_VALUE) {
            return run.apply(most);
        }
        synchronized (this) {
            long before = spent;
            // A run that fails does not tell what it has spent.
            spent = most;
            T result = run.apply(most - before);
            spent = before + cost.applyAsLong(result);
            return result;
        }
    }

    private static void takeIn(KeptFile file, Delivery delivery) {
        try {
            file.rewrite(delivery::takeInto);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
