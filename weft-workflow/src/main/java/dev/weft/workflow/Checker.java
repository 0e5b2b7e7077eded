package dev.weft.workflow;

import dev.weft.formats.Extraction;
import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.check.FileChecks;
import dev.weft.workflow.internal.check.Findings;
import dev.weft.workflow.internal.check.OwnRule;
import dev.weft.workflow.internal.check.SentChecks;
import dev.weft.workflow.internal.check.TermFile;
import dev.weft.workflow.internal.check.Termbase;
import dev.weft.workflow.internal.check.UnitChecks;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds faults in translations. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<Problem> problems = Checker.builder().ignore(Check.END_PUNCTUATION).build().check(Path.of("de.xlf"));
 * }</pre>
 */
public final class Checker {
    private final Set<Check> ignored;
    private final Termbase terms;
    private final List<OwnRule> rules;
    private final @Nullable XliffDocument sent;

    private Checker(Set<Check> ignored, Termbase terms, List<OwnRule> rules, @Nullable XliffDocument sent) {
        this.rules = rules;
        this.ignored = ignored;
        this.terms = terms;
        this.sent = sent;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A checker that also holds a file against the one that went out, which must not change afterwards. */
    public Checker against(XliffDocument original) {
        return new Checker(ignored, terms, rules, original);
    }

    public List<Problem> check(Path xliff) throws IOException {
        try (XliffReader reader = XliffReader.open(xliff)) {
            return check(reader);
        }
    }

    /** Checks a stream. The problems are in the order of the file. */
    public List<Problem> check(XliffReader reader) {
        return run(reader::walk, new Findings(ignored));
    }

    public List<Problem> check(XliffDocument document) {
        return run(document::walk, new Findings(ignored));
    }

    /**
     * Checks a locale file as it is. The problems name keys, and their positions are in the file of translations that the
     * extraction was given, or else in the document. A translation that the file lacks has no position.
     *
     * <pre>{@code
     * Extractor extractor = Extractor.from("en").to("pl").translations(Path.of("values-pl/strings.xml")).build();
     * List<Problem> problems = checker.check(extractor.extract(Path.of("values/strings.xml")));
     * }</pre>
     */
    public List<Problem> check(Extraction extraction) {
        return run(extraction.document()::walk, new Findings(ignored, extraction));
    }

    /** The checks that need no more than one unit, for an editor. */
    public List<Problem> check(Unit unit) {
        Findings findings = new Findings(ignored);
        new UnitChecks(findings, terms, rules).check(unit);
        return findings.problems();
    }

    /** Those problems of {@link #check(Unit)} that concern one of its segments alone, by its index among them. */
    public List<Problem> check(Unit unit, int segment) {
        Findings findings = new Findings(ignored);
        new UnitChecks(findings, terms, rules).check(unit, segment);
        return findings.problems();
    }

    private List<Problem> run(Consumer<Consumer<XliffEvent>> events, Findings findings) {
        UnitChecks units = new UnitChecks(findings, terms, rules);
        FileChecks files = new FileChecks(findings);
        SentChecks returned = sent == null ? null : new SentChecks(findings, sent);
        events.accept(event -> {
            if (event instanceof Unit unit) {
                units.check(unit);
            }
            files.accept(event);
            if (returned != null) {
                returned.accept(event);
            }
        });
        if (returned != null) {
            returned.finish();
        }
        return findings.problems();
    }

    /** The settings of a {@link Checker}. */
    public static final class Builder {
        private final Set<Check> ignored = Stream.of(Check.values())
                .filter(check -> !check.isDefault())
                .collect(Collectors.toCollection(HashSet::new));
        private final List<TermFile> glossaries = new ArrayList<>();
        private final List<OwnRule> rules = new ArrayList<>();

        private Builder() {}

        /** Switches a check off. */
        public Builder ignore(Check check) {
            ignored.add(check);
            return this;
        }

        /** Switches on a check that is not among the {@linkplain Check#isDefault() default} ones. */
        public Builder enable(Check check) {
            ignored.remove(check);
            return this;
        }

        /** Adds the terms of a TBX file, or of a table (CSV, XLSX or ODS) with a column for each language. */
        public Builder terms(Path file) throws IOException {
            glossaries.add(TermFile.read(NamedInput.of(file)));
            return this;
        }

        /** The same for a stream, which is read to its end and left open. The name is for messages. */
        public Builder terms(String name, InputStream in) throws IOException {
            glossaries.add(TermFile.read(NamedInput.of(name, in)));
            return this;
        }

        /** Adds the terms of glossaries that have been read. */
        public Builder terms(Terminology more) {
            glossaries.addAll(more.files());
            return this;
        }

        /**
         * Adds a rule of one's own.
         *
         * @param id the {@link Problem#rule()} of what it finds
         * @throws IllegalArgumentException if the id is blank, or is that of a {@link Check} or of another rule
         */
        public Builder rule(String id, Severity severity, SegmentRule rule) {
            boolean isTaken = Stream.concat(
                            Stream.of(Check.values()).map(Check::toString),
                            rules.stream().map(OwnRule::id))
                    .anyMatch(id::equals);
            if (id.isBlank() || isTaken) {
                throw new IllegalArgumentException("A rule needs an id of its own, not \"" + id + "\"");
            }
            rules.add(new OwnRule(id, severity, rule));
            return this;
        }

        public Checker build() {
            return new Checker(Set.copyOf(ignored), new Termbase(glossaries), List.copyOf(rules), null);
        }
    }
}
