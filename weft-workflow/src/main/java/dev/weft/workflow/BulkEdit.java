package dev.weft.workflow;

import dev.weft.workflow.internal.Indenter;
import dev.weft.workflow.internal.TargetLanguage;
import dev.weft.workflow.internal.UnitChanges;
import dev.weft.xliff.Container;
import dev.weft.xliff.Group;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.edit.EditException;
import dev.weft.xliff.edit.Removal;
import dev.weft.xliff.module.ChangeTrack;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlChars;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Changes many units at once: it removes, then copies sources, then sets states. Immutable and thread-safe.
 *
 * <pre>{@code
 * BulkEdit.builder().approve().onlyState(State.REVIEWED).track("Ada").build().apply(document);
 * }</pre>
 */
public final class BulkEdit {
    private final UnitChanges changes;
    private final Set<String> ids;
    private final @Nullable String targetLanguage;
    private final boolean indent;

    private BulkEdit(Builder builder) {
        changes = new UnitChanges(
                List.copyOf(builder.removals),
                builder.copySource,
                builder.state,
                builder.approve,
                Set.copyOf(builder.states),
                builder.author,
                builder.time);
        ids = Set.copyOf(builder.ids);
        targetLanguage = builder.targetLanguage;
        indent = builder.indent;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Edits a document in memory. A unit that the edit would make invalid is left as it was, and gives an error. */
    public List<Problem> apply(XliffDocument document) {
        Run run = new Run(document);
        document.walk(run::edit);
        return run.finish();
    }

    /** Edits a stream in the same way. */
    public List<Problem> apply(XliffReader reader, OutputStream out) throws IOException {
        Run run = new Run(reader.document());
        boolean isXml = !reader.document().isJliff();
        if (indent && !isXml) {
            run.problems.add(
                    Problem.warning("not-indented", Position.NONE, "only XML is indented; the JLIFF keeps its layout"));
        }
        if (indent && isXml) {
            ByteArrayOutputStream edited = new ByteArrayOutputStream();
            Xliff.rewriteEvents(reader, edited, run::edit);
            Indenter.indent(new ByteArrayInputStream(edited.toByteArray()), out);
        } else {
            Xliff.rewriteEvents(reader, out, run::edit);
        }
        return run.finish();
    }

    /** The work on one document. */
    private final class Run {
        private final List<Problem> problems = new ArrayList<>();
        private final Set<String> unseen = new TreeSet<>(ids);

        Run(XliffDocument document) {
            if (targetLanguage != null) {
                TargetLanguage.supply(document, targetLanguage, targetLanguage, problems::add);
            }
            XliffVersion version = document.version();
            if (changes.copySource()
                    && !version.isVersion1()
                    && document.targetLanguage().isEmpty()) {
                throw new InputException(
                        "missing-target-language",
                        document.position(),
                        "the file states no target language; give it one to copy sources");
            }
            if (changes.author() != null && version.compareTo(XliffVersion.V1_2) < 0) {
                throw new InputException(
                        "edit-refused",
                        document.position(),
                        "XLIFF " + version + " cannot hold revisions; convert the file to 1.2 first");
            }
            editHead(document);
        }

        void edit(XliffEvent event) {
            if (event instanceof XliffFile file && targetLanguage != null) {
                TargetLanguage.supply(file, targetLanguage);
            }
            if (event instanceof Container container) {
                editHead(container);
            } else if (event instanceof Unit unit && (ids.isEmpty() || isChosen(unit))) {
                try {
                    changes.applyTo(unit);
                } catch (EditException e) {
                    problems.add(Problem.error(
                            "edit-refused", unit.position(), e.getMessage() + "; the unit is left as it was"));
                }
            }
        }

        List<Problem> finish() {
            unseen.forEach(id -> problems.add(Problem.warning(
                    "unknown-id", Position.NONE, "no unit has the id \"" + id + "\", or is in a group that has it")));
            return problems;
        }

        private void editHead(XliffNode node) {
            for (Removal removal : changes.removals()) {
                if (removal == Removal.SKELETON
                        || (ids.isEmpty() && changes.states().isEmpty())) {
                    removal.from(node);
                }
            }
        }

        private boolean isChosen(XliffNode node) {
            String id = Objects.requireNonNullElse(node.attributes().get("id"), "");
            unseen.remove(id);
            boolean inChosenGroup = node.parent().orElse(null) instanceof Group group && isChosen(group);
            return inChosenGroup || ids.contains(id);
        }
    }

    /** The settings of a {@link BulkEdit}. */
    public static final class Builder {
        private final Set<Removal> removals = EnumSet.noneOf(Removal.class);
        private final Set<State> states = EnumSet.noneOf(State.class);
        private final Set<String> ids = new HashSet<>();
        private boolean copySource;
        private boolean approve;
        private boolean indent;
        private @Nullable State state;
        private @Nullable String author;
        private @Nullable OffsetDateTime time;
        private @Nullable String targetLanguage;

        private Builder() {}

        public Builder remove(Removal what) {
            removals.add(what);
            return this;
        }

        /** Gives each untranslated segment its source as the target, in the initial state. */
        public Builder copySource() {
            copySource = true;
            return this;
        }

        /** The language of a file that states none. */
        public Builder targetLanguage(String tag) {
            targetLanguage = TargetLanguage.checked(tag);
            return this;
        }

        /** Sets the state of segments. Only those with a translation go past the initial one. */
        public Builder setState(State wanted) {
            state = wanted;
            return this;
        }

        /** Makes translated segments final, and in XLIFF 1 their units approved. */
        public Builder approve() {
            approve = true;
            return this;
        }

        /** Lays out the structure of a stream afresh. A document in memory has no layout of its own. */
        public Builder indent() {
            indent = true;
            return this;
        }

        /** Limits the edit to segments in this state, or in another that is given so. */
        public Builder onlyState(State chosen) {
            states.add(chosen);
            return this;
        }

        /** Limits the edit to the unit or group with this id, or with another that is given so. */
        public Builder onlyId(String id) {
            ids.add(id);
            return this;
        }

        /** Records the sources, targets and states that are replaced; see {@link ChangeTrack}. */
        public Builder track(String name) {
            if (name.isBlank() || XmlChars.indexOfForbidden(name, 0) >= 0) {
                throw new IllegalArgumentException("The author needs a name, without control characters");
            }
            author = name;
            return this;
        }

        /** The same, with the time of the changes. */
        public Builder track(String name, OffsetDateTime when) {
            time = when;
            return track(name);
        }

        public BulkEdit build() {
            if (approve && state != null) {
                throw new IllegalArgumentException("Approving sets a state, so no other can be set");
            }
            if (removals.isEmpty() && !copySource && !approve && !indent && state == null && targetLanguage == null) {
                throw new IllegalArgumentException("There is nothing to do; say what to change");
            }
            return new BulkEdit(this);
        }
    }
}
