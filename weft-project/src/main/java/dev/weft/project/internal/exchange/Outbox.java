package dev.weft.project.internal.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.project.Parcel;
import dev.weft.project.internal.bitext.Bitext;
import dev.weft.project.internal.bitext.Excerpts;
import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.run.Pass;
import dev.weft.text.Words;
import dev.weft.workflow.Leverager;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.Terminology;
import dev.weft.workflow.TranslationMemory;
import dev.weft.workflow.shared.Standing;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Container;
import dev.weft.xliff.Group;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.module.Glossary;
import dev.weft.xliff.module.GlossaryEntry;
import dev.weft.xliff.module.Matches;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Makes the package of each language: what needs work, with all that helps a translator. */
public final class Outbox {
    private static final int LEAST_SIMILARITY = 60;
    private static final int MOST_MATCHES = 3;

    private final Pass pass;
    private final boolean withMachine;
    private final Map<String, XliffDocument> packages = new ConcurrentHashMap<>();
    private final Map<String, List<Unit>> translated = new ConcurrentHashMap<>();
    private final List<Parcel> parcels = Collections.synchronizedList(new ArrayList<>());

    /** {@code withMachine} adds what a machine has translated, for a reviewer. */
    public Outbox(Pass pass, boolean withMachine) {
        this.pass = pass;
        this.withMachine = withMachine;
    }

    /** One for each language that has work to do. */
    public List<Parcel> parcels() throws IOException {
        TranslationMemory memory = pass.surroundings().memory();
        Terminology terms = Terminology.of(pass.surroundings().terms());
        pass.forEach(assignment -> {
            String language = assignment.file().language();
            pass.attempt(assignment, same -> pass.read(assignment, this::add));
            List<Assignment> files = requireNonNull(pass.byLanguage().get(language));
            if (assignment.equals(files.get(files.size() - 1))) {
                finish(language, memory, terms);
            }
        });
        List<String> order = List.copyOf(pass.byLanguage().keySet());
        return parcels.stream()
                .sorted(Comparator.comparingInt(parcel -> order.indexOf(parcel.language())))
                .toList();
    }

    private void add(Bitext bitext) {
        String language = bitext.file().language();
        XliffDocument document = packages.computeIfAbsent(
                language,
                same -> new XliffDocument(
                        XliffVersion.V2_0, pass.surroundings().config().source(), language));
        translated
                .computeIfAbsent(language, same -> new ArrayList<>())
                .addAll(bitext.document().units());
        for (XliffFile file : bitext.document().files()) {
            if (file.units().stream().anyMatch(this::isWanted)) {
                bitext.document().namespaces().forEach(document::declare);
                XliffFile copy =
                        document.add(new XliffFile("f" + (document.files().size() + 1)));
                copy.setOriginal(bitext.file().source());
                copy.setExtensions(file.extensions());
                copyWanted(file, copy);
            }
        }
    }

    private void copyWanted(Container from, Container to) {
        for (XliffNode child : from.children()) {
            if (child instanceof Group group && group.units().stream().anyMatch(this::isWanted)) {
                copyWanted(group, to.add(new Group(group.attributes())));
            } else if (child instanceof Unit unit && isWanted(unit)) {
                Unit copy = to.add(Excerpts.withoutSubFlows(unit.copy()));
                Departure.putOn(copy);
                withdrawUnfit(copy);
            }
        }
    }

    /** A stale target that lacks a code of its new source would make the XLIFF invalid, so it goes into a note. */
    private static void withdrawUnfit(Unit unit) {
        if (!unit.target().isEmpty() && unit.check().stream().anyMatch(Problem::isError)) {
            unit.segments().stream().filter(Part::isStale).forEach(segment -> {
                unit.addNote(
                        Note.of(Wording.spelled(segment.content(Side.TARGET))).withCategory("former-translation"));
                segment.removeTarget();
            });
        }
    }

    private boolean isWanted(Unit unit) {
        return unit.segments().stream().anyMatch(segment -> isWanted(unit, segment));
    }

    private boolean isWanted(Unit unit, Part segment) {
        return Standing.of(unit, segment).isOpen() || (withMachine && MachineMark.isOn(segment));
    }

    private void finish(String language, TranslationMemory memory, Terminology terms) {
        XliffDocument document = packages.remove(language);
        List<Unit> own = requireNonNullElse(translated.remove(language), List.of());
        if (document == null || document.files().isEmpty()) {
            return;
        }
        Leverager.with(TranslationMemory.of("project", own).plus(memory))
                .minSimilarity(LEAST_SIMILARITY)
                .maxMatches(MOST_MATCHES)
                .fillFrom(101)
                .build()
                .leverage(document);
        int segments = 0;
        int words = 0;
        for (Unit unit : document.units()) {
            List<Part> wanted = unit.segments().stream()
                    .filter(segment -> isWanted(unit, segment))
                    .toList();
            segments += wanted.size();
            words += wanted.stream()
                    .mapToInt(segment -> Words.count(segment.source().text()))
                    .sum();
            wanted.stream()
                    .flatMap(segment -> terms.in(unit, segment).stream())
                    .distinct()
                    .filter(term -> !term.translations().isEmpty())
                    .toList()
                    .forEach(term -> Glossary.of(unit).add(entry(term)));
        }
        parcels.add(new Parcel(language, document, segments, words));
    }

    private static GlossaryEntry entry(Terminology.Term term) {
        GlossaryEntry entry =
                GlossaryEntry.translated(term.source(), term.translations().get(0));
        for (String other : term.translations().subList(1, term.translations().size())) {
            entry = entry.withTranslation(GlossaryEntry.Translation.of(other));
        }
        return entry;
    }

    /** A package with its former sources, matches and terms said in notes, which are all that a table has. */
    public static XliffDocument forTable(XliffDocument parcel) {
        XliffDocument document = parcel.copy();
        for (Unit unit : document.units()) {
            List<Note> notes = new ArrayList<>();
            for (Note note : unit.notes()) {
                String category = note.category().orElse("");
                notes.add(
                        category.matches("former-(?:source|translation)")
                                ? Note.of("Former " + category.substring("former-".length()) + ": " + note.text())
                                : note);
            }
            Matches.of(unit)
                    .atLeast(0)
                    .forEach(match -> notes.add(
                            Note.of("Match " + (int) match.similarity().orElse(0) + "%: "
                                    + Wording.spelled(match.source()) + " → " + Wording.spelled(match.target()))));
            Glossary.of(unit)
                    .all()
                    .forEach(term -> notes.add(Note.of("Term: " + term.term() + " → "
                            + term.translations().stream()
                                    .map(GlossaryEntry.Translation::text)
                                    .collect(Collectors.joining(", ")))));
            unit.setNotes(notes);
        }
        return document;
    }
}
