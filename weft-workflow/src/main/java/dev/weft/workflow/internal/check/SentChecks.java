package dev.weft.workflow.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.weft.workflow.Check;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Severity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a returned file against the one that went out. */
public final class SentChecks {
    private final Findings findings;
    private final List<XliffFile> awaitedFiles;
    private final Map<String, Deque<Unit>> awaited = new LinkedHashMap<>();
    private boolean isKnownFile;

    public SentChecks(Findings findings, XliffDocument sent) {
        this.findings = findings;
        awaitedFiles = new ArrayList<>(sent.files());
    }

    public void accept(XliffEvent event) {
        if (event instanceof XliffFile file) {
            Optional<XliffFile> sent = Texts.counterpart(file, awaitedFiles, true);
            isKnownFile = sent.isPresent();
            sent.ifPresentOrElse(
                    found -> start(file, found),
                    () -> report(Check.SENT_UNITS, file, "the file \"" + Texts.nameOf(file) + "\" was not sent"));
        } else if (event instanceof Unit unit && isKnownFile) {
            check(unit, awaited.getOrDefault(unit.id(), new ArrayDeque<>()).poll());
        } else if (event instanceof XliffEvent.End end && end.container() instanceof XliffFile file) {
            awaited.values().stream()
                    .flatMap(Deque::stream)
                    .forEach(unit -> report(
                            Check.SENT_UNITS, file, "unit \"" + unit.id() + "\" was sent, but has not come back"));
            awaited.clear();
        }
    }

    public void finish() {
        awaitedFiles.forEach(file -> findings.add(
                Check.SENT_UNITS,
                Severity.ERROR,
                Position.NONE,
                "the file \"" + Texts.nameOf(file) + "\" was sent, but has not come back"));
    }

    private void start(XliffFile file, XliffFile sent) {
        awaitedFiles.remove(sent);
        sent.units()
                .forEach(unit -> awaited.computeIfAbsent(unit.id(), id -> new ArrayDeque<>(1))
                        .add(unit));
        if (!skeleton(file).equals(skeleton(sent))) {
            report(
                    Check.SENT_SKELETON,
                    file,
                    "the skeleton has " + (file.skeleton().isEmpty() ? "been removed" : "changed")
                            + "; give the merge the file that was sent");
        }
        compare(file, "build number", build(file), build(sent));
        compare(file, "source language", file.sourceLanguage(), sent.sourceLanguage());
        sent.targetLanguage()
                .ifPresent(language ->
                        compare(file, "target language", file.targetLanguage().orElse(""), language));
    }

    private void compare(XliffFile file, String what, String returned, String sent) {
        boolean isSame = what.endsWith("language") ? Texts.sameLanguage(returned, sent) : returned.equals(sent);
        if (!isSame) {
            report(Check.SENT_BUILD, file, "the " + what + " is \"" + returned + "\", but \"" + sent + "\" was sent");
        }
    }

    private void check(Unit unit, @Nullable Unit sent) {
        if (sent == null) {
            report(Check.SENT_UNITS, unit, "unit \"" + unit.id() + "\" was not sent");
            return;
        }
        if (!Texts.key(unit.source()).equals(Texts.key(sent.source()))) {
            findings.add(
                    Check.SENT_SOURCE,
                    unit,
                    "the source has changed from "
                            + Findings.quote(sent.source().text()));
        }
        // A tool may copy the source of a locked unit into its target.
        String target = Texts.key(unit.target());
        if (!sent.translate()
                && (unit.translate()
                        || !(target.equals(Texts.key(sent.target()))
                                || (sent.target().isEmpty() && target.equals(Texts.key(sent.source())))))) {
            findings.add(
                    Check.SENT_LOCK,
                    unit,
                    unit.translate()
                            ? "the lock has been removed"
                            : "the target has changed, though the unit is locked");
        } else if (sent.translate() && !unit.translate()) {
            findings.add(Check.SENT_LOCK, unit, "a lock has been added");
        }
    }

    private void report(Check check, XliffNode node, String message) {
        findings.add(check, Severity.ERROR, node.position(), message);
    }

    private static String skeleton(XliffFile file) {
        return file.skeleton()
                .map(skeleton -> skeleton.href().orElseGet(() -> skeleton.text().replaceAll("\\s+", "")))
                .orElse("");
    }

    private static String build(XliffFile file) {
        return requireNonNullElse(file.attributes().get(Xliff.VERSION_1_ATTRIBUTES, "build-num"), "");
    }
}
