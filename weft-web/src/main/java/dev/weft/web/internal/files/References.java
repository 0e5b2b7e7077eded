package dev.weft.web.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.weft.workflow.Terminology;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The memories and glossaries that serve a file: those of its job, and those on their own. Each is read once. Thread-safe. */
public final class References {
    private final Workspace workspace;
    private final Map<KeptFile, TranslationMemory> memories = new ConcurrentHashMap<>();
    private final Map<Glossaries, Terminology> glossaries = new ConcurrentHashMap<>();

    private final Map<String, Own> ofProjects = new ConcurrentHashMap<>();

    private record Glossaries(Terminology own, List<KeptFile> files) {}

    private record Own(TranslationMemory memory, Terminology terms) {}

    References(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Refuses a memory or a glossary that cannot be read, before it is kept and gets in the way of every file. */
    public static void requireSound(NamedFile file, About.Kind kind) throws IOException {
        if (kind == About.Kind.MEMORY) {
            TranslationMemory.of(file.name(), file.open()).size("und", "und");
        } else if (kind == About.Kind.GLOSSARY) {
            try {
                Terminology.of(file.name(), file.open());
            } catch (IOException e) {
                throw new InputException("bad-glossary", Position.NONE, String.valueOf(e.getMessage()));
            }
        }
    }

    /** Gives a job a memory and terms that are no kept files. */
    public void provide(String job, TranslationMemory memory, Terminology terms) {
        ofProjects.put(job, new Own(memory, terms));
    }

    /** The same object for as long as the glossaries are the same. */
    public Terminology terms(About file) throws IOException {
        Own own = ofProjects.get(file.job());
        Glossaries wanted =
                new Glossaries(own == null ? Terminology.NONE : own.terms(), serving(file.job(), About.Kind.GLOSSARY));
        Terminology terms = glossaries.get(wanted);
        if (terms != null) {
            return terms;
        }
        terms = wanted.own();
        for (KeptFile glossary : wanted.files()) {
            terms = terms.plus(
                    Terminology.of(glossary.about().name(), glossary.current().open()));
        }
        return requireNonNullElse(glossaries.putIfAbsent(wanted, terms), terms);
    }

    /** The file's own translations, then those of the files beside it, and then the memories. */
    public List<TranslationMemory> memories(KeptFile file) throws IOException {
        List<TranslationMemory> all = new ArrayList<>();
        for (KeptFile each :
                Stream.concat(Stream.of(file), workspace.beside(file).stream()).toList()) {
            each.digests().forEach(digest -> all.add(digest.memory()));
        }
        all.addAll(handedIn(file.about().job()));
        return all;
    }

    /** The memories that were handed in, the latest first. */
    public List<TranslationMemory> handedIn(String job) throws IOException {
        List<TranslationMemory> all = new ArrayList<>();
        for (KeptFile file : serving(job, About.Kind.MEMORY)) {
            TranslationMemory memory = memories.get(file);
            if (memory == null) {
                memory =
                        TranslationMemory.of(file.about().name(), file.current().open());
                memories.put(file, memory);
            }
            all.add(0, memory);
        }
        Optional.ofNullable(ofProjects.get(job)).ifPresent(own -> all.add(own.memory()));
        return all;
    }

    public static TranslationMemory asOne(List<TranslationMemory> memories) {
        return memories.stream().reduce(TranslationMemory::plus).orElseGet(() -> TranslationMemory.of("", List.of()));
    }

    void forget(KeptFile file) {
        memories.remove(file);
        glossaries.keySet().removeIf(known -> known.files().contains(file));
    }

    private List<KeptFile> serving(String job, About.Kind kind) {
        return Stream.of("", job)
                .distinct()
                .flatMap(owner -> workspace.of(owner).stream())
                .filter(file -> file.about().kind() == kind)
                .toList();
    }
}
