package dev.weft.project.internal.bitext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.Merge;
import dev.weft.formats.MergedDocument;
import dev.weft.project.Progress;
import dev.weft.project.SyncOption;
import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.state.PageRecord;
import dev.weft.project.internal.state.Prints;
import dev.weft.workflow.Aligner;
import dev.weft.workflow.Checker;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.Standing;
import dev.weft.workflow.Updater;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Content;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A document. The stored XLIFF holds the truth, and the translated page is made from it. A page that somebody has edited is
 * overwritten only when the XLIFF has all of that edit.
 */
final class PageBitext extends Bitext {
    private static final Pattern WORD = Pattern.compile("[\\w\\x80-\\xff]++");
    private static final int LONGEST_QUOTE = 60;

    private final PageRecord record;
    private final byte[] source;
    private final byte @Nullable [] stored;
    private final byte @Nullable [] page;
    private final XliffDocument document;
    private final List<Unit> vanished = new ArrayList<>();
    private final List<Part> newcomers = new ArrayList<>();

    /** The paragraphs of a page that Weft has not written, and those of them that the XLIFF lacks. */
    private List<Unit> paragraphs = List.of();

    private List<Unit> untaken = List.of();

    PageBitext(Surroundings surroundings, Assignment assignment) throws IOException {
        super(surroundings, assignment);
        record = new PageRecord(Places.state(file), workspace.read(Places.state(file)));
        source = requireNonNullElse(workspace.read(file.source()), new byte[0]);
        stored = workspace.read(Places.document(file));
        page = workspace.read(file.target());
        XliffDocument fresh = surroundings
                .extractor(assignment)
                .build()
                .extract(workspace.resolve(file.source()), workspace.root())
                .document();
        XliffDocument edited = page == null || (record.has(PageRecord.Kind.PAGE, Prints.of(page)) && stored != null)
                ? null
                : surroundings
                        .extractor(assignment)
                        .build()
                        .reversed()
                        .extract(workspace.resolve(file.target()), workspace.root())
                        .document();
        paragraphs = edited == null ? List.of() : edited.units();
        if (stored == null) {
            document = fresh;
            if (edited == null) {
                fresh.units().forEach(unit -> newcomers.addAll(unit.segments()));
            } else {
                adopt(edited);
            }
        } else {
            document = readStored(stored);
            if (edited != null) {
                takeBack();
            }
            update(fresh);
        }
    }

    @Override
    public XliffDocument document() {
        return document;
    }

    @Override
    public boolean hasKeys() {
        return false;
    }

    @Override
    public int refused() {
        return 0;
    }

    @Override
    public List<Part> staleOfMachines() {
        return document.units().stream()
                .filter(unit -> unit.notes().contains(BY_MACHINE))
                .flatMap(unit -> unit.segments().stream())
                .filter(Part::isStale)
                .toList();
    }

    @Override
    public List<Part> newcomers() {
        return newcomers.stream()
                .filter(segment -> Standing.of(segment.unit().orElseThrow(), segment) == Standing.MISSING)
                .toList();
    }

    @Override
    public List<Finding> check(Checker checker) throws IOException {
        XliffDocument asStored = Xliff.read(new ByteArrayInputStream(StoredPage.write(document, List.of())));
        return Finding.of(Places.document(file), checker.check(asStored), asStored.units(), Unit::position);
    }

    @Override
    public Progress save() throws IOException {
        Progress progress = Progress.of(document.units());
        boolean hasWork = progress.translated() + progress.stale() > 0;
        if (stored != null || hasWork) {
            workspace.replace(
                    Places.document(file),
                    stored,
                    StoredPage.write(document, surroundings.has(SyncOption.PRUNE) ? List.of() : vanished));
        }
        boolean isDue = (hasWork || progress.total() == 0)
                && progress.percent() >= assignment.entry().minComplete();
        if (isDue || !paragraphs.isEmpty()) {
            bringPageUpToDate(isDue);
        }
        return progress;
    }

    private XliffDocument readStored(byte[] xliff) throws IOException {
        try {
            return Xliff.read(new ByteArrayInputStream(xliff));
        } catch (InputException e) {
            throw new InputException(
                    e.problem().rule(),
                    Position.NONE,
                    Places.document(file) + ":" + e.problem().position() + ": "
                            + e.problem().message());
        }
    }

    private void adopt(XliffDocument translation) {
        Aligner.create().align(document, translation);
        document.units()
                .forEach(unit -> unit.segments().stream()
                        .filter(segment -> segment.isStale()
                                && segment.content(Side.TARGET)
                                        .text()
                                        .equals(segment.source().text()))
                        .forEach(Part::removeTarget));
        String all = PageEdits.squeezed(
                document.units().stream().map(PageEdits::shown).collect(Collectors.joining()));
        untaken = paragraphs.stream()
                .filter(unit -> !unit.segments().stream()
                        .allMatch(segment ->
                                all.contains(PageEdits.squeezed(segment.source().text()))))
                .toList();
    }

    /** Without a record, the page was last what the XLIFF says. */
    private void takeBack() {
        List<Unit> shown = StoredPage.shown(document);
        Set<String> prints = record.isEmpty()
                ? shown.stream()
                        .map(unit -> PageEdits.print(PageEdits.shown(unit)))
                        .collect(Collectors.toSet())
                : Set.of();
        untaken = new PageEdits(print -> prints.contains(print) || record.has(PageRecord.Kind.TEXT, print))
                .takeBack(shown, paragraphs);
    }

    private void update(XliffDocument fresh) {
        Map<Unit, String> former = new HashMap<>();
        Set<String> known = new HashSet<>();
        for (Unit unit : document.units()) {
            unit.segments().forEach(segment -> known.add(Wording.comparable(segment.source())));
            if (unit.notes().stream().noneMatch(Bitext::isFormerSource)) {
                former.put(unit, unit.source().text());
            }
        }
        List<Unit> before = document.units();
        Set<String> ofMachines = Stream.concat(
                        staleOfMachines().stream(),
                        before.stream()
                                .flatMap(unit -> unit.segments().stream())
                                .filter(MachineMark::isOn))
                .map(segment -> segment.content(Side.TARGET).text())
                .collect(Collectors.toSet());
        Updater.create().update(document, fresh);
        Set<Unit> now = new HashSet<>(document.units());
        before.stream()
                .filter(unit -> !now.contains(unit) && !unit.target().isEmpty())
                .forEach(vanished::add);
        for (Unit unit : document.units()) {
            String text = former.getOrDefault(unit, unit.source().text());
            if (!text.equals(unit.source().text()) && unit.segments().stream().anyMatch(Part::isStale)) {
                unit.addNote(Note.of(text).withCategory(FORMER_SOURCE));
            }
            List<Part> stale = unit.segments().stream().filter(Part::isStale).toList();
            boolean isMachines = !stale.isEmpty()
                    && stale.stream()
                            .allMatch(segment -> ofMachines.contains(
                                    segment.content(Side.TARGET).text()));
            if (isMachines != unit.notes().contains(BY_MACHINE)) {
                unit.setNotes(Stream.concat(
                                unit.notes().stream().filter(note -> !note.equals(BY_MACHINE)),
                                Stream.of(BY_MACHINE).filter(note -> isMachines))
                        .toList());
            }
            unit.segments().stream()
                    .filter(segment -> !known.contains(Wording.comparable(segment.source())))
                    .forEach(newcomers::add);
        }
    }

    private void bringPageUpToDate(boolean isDue) throws IOException {
        Merge merge = surroundings.merger().build().merge(document);
        merge.problems().stream()
                .filter(Problem::isError)
                .forEach(problem ->
                        report(Places.document(file), Problem.error(problem.rule(), Position.NONE, problem.message())));
        byte[] merged = merge.document().bytes();
        boolean isReplaceable = isReplaceable(merged);
        boolean isAdopted = stored == null && page != null;
        boolean isSourceSame = record.has(PageRecord.Kind.SOURCE, Prints.of(source));
        boolean isCurrent = page != null
                && (Arrays.equals(page, merged)
                        || isAdopted
                        || record.has(PageRecord.Kind.MERGED, Prints.of(merged))
                        || (!isReplaceable
                                && saysTheSame()
                                && (isSourceSame || !record.has(PageRecord.Kind.KEPT, Prints.of(page)))));
        boolean writes = isDue
                && (surroundings.has(SyncOption.FORCE) ? !isReplaceable || !isCurrent : isReplaceable && !isCurrent);

        PageRecord next = new PageRecord();
        if (writes || isCurrent) {
            next.add(PageRecord.Kind.SOURCE, Prints.of(source));
            next.add(PageRecord.Kind.MERGED, Prints.of(merged));
            next.add(
                    PageRecord.Kind.FRAME,
                    frame(merged, document.units().stream().map(PageEdits::shown)));
        } else {
            next.addAll(PageRecord.Kind.FRAME, record);
        }
        if (writes) {
            next.add(PageRecord.Kind.PAGE, Prints.of(merged));
            document.units().forEach(unit -> next.add(PageRecord.Kind.TEXT, PageEdits.print(PageEdits.shown(unit))));
        } else if (page != null) {
            describePage(next, page, isReplaceable, isDue && !isCurrent);
        }
        Map<String, byte[]> others = isDue ? includedDocuments(merge, next) : Map.of();
        if (writes || !others.isEmpty()) {
            workspace.write(Places.state(file), next.bytesWith(record));
        }
        if (writes) {
            workspace.replace(file.target(), page, merged);
        }
        for (Map.Entry<String, byte[]> other : others.entrySet()) {
            workspace.write(other.getKey(), other.getValue());
        }
        workspace.write(Places.state(file), next.bytes());
    }

    /** Notes what a page that stays holds, and says why it stays if it is behind. */
    private void describePage(PageRecord next, byte[] content, boolean isReplaceable, boolean isBehind) {
        next.add(isReplaceable ? PageRecord.Kind.PAGE : PageRecord.Kind.KEPT, Prints.of(content));
        if (paragraphs.isEmpty()) {
            next.addAll(PageRecord.Kind.TEXT, record);
        }
        paragraphs.stream()
                .filter(unit -> !untaken.contains(unit))
                .forEach(unit -> next.add(
                        PageRecord.Kind.TEXT, PageEdits.print(unit.source().text())));
        String cause = untaken.isEmpty()
                ? "it differs from its source in more than its text"
                : "Weft has no place for " + quote(untaken.get(0))
                        + (untaken.size() > 1 ? " and " + (untaken.size() - 1) + " more" : "");
        if (isBehind && !isReplaceable) {
            report(
                    file.target(),
                    Problem.error(
                            "page-edited",
                            Position.NONE,
                            "the page is behind, but is not overwritten, because " + cause
                                    + "; update it by hand, or give it up"));
        } else if (!isReplaceable
                && (stored != null || !untaken.isEmpty())
                && !record.has(PageRecord.Kind.KEPT, Prints.of(content))) {
            report(
                    file.target(),
                    Problem.warning(
                            "page-edited", Position.NONE, "the page will not be overwritten, because " + cause));
        }
    }

    /**
     * Whether overwriting the page would lose nothing. While the source is the same, the XLIFF must give the page back. Otherwise
     * each word of the page that is outside its paragraphs, such as in code or in a link, must be as Weft wrote it, or in what replaces it.
     */
    private boolean isReplaceable(byte[] merged) {
        if (page == null || record.has(PageRecord.Kind.PAGE, Prints.of(page)) || Arrays.equals(page, merged)) {
            return true;
        }
        if (!untaken.isEmpty() || record.has(PageRecord.Kind.KEPT, Prints.of(page))) {
            return false;
        }
        String own = new String(page, ISO_8859_1);
        if (record.has(PageRecord.Kind.SOURCE, Prints.of(source)) && saysTheSame()) {
            return own.replaceAll("\\s+", "").equals(new String(merged, ISO_8859_1).replaceAll("\\s+", ""));
        }
        if (record.has(
                PageRecord.Kind.FRAME,
                frame(page, paragraphs.stream().map(unit -> unit.source().text())))) {
            return true;
        }
        String text = paragraphs.stream().map(unit -> unit.source().text()).collect(Collectors.joining(" "));
        return Stream.of(merged, source, text.getBytes(UTF_8))
                .flatMap(PageBitext::words)
                .collect(Collectors.toSet())
                .containsAll(words(page).toList());
    }

    private static String frame(byte[] content, Stream<String> paragraphs) {
        Map<String, Integer> counts = new TreeMap<>();
        words(content).forEach(word -> counts.merge(word, 1, Integer::sum));
        paragraphs
                .flatMap(text -> words(text.getBytes(UTF_8)))
                .forEach(word -> counts.computeIfPresent(word, (same, count) -> count == 1 ? null : count - 1));
        return Prints.of(counts.toString());
    }

    private static Stream<String> words(byte[] content) {
        return WORD.matcher(new String(content, ISO_8859_1)).results().map(MatchResult::group);
    }

    private boolean saysTheSame() {
        return PageEdits.squeezed(
                        paragraphs.stream().map(unit -> unit.source().text()).collect(Collectors.joining()))
                .equals(PageEdits.squeezed(
                        document.units().stream().map(PageEdits::shown).collect(Collectors.joining())));
    }

    /** The other documents of a merge, such as the topics of a map, that may be written. They keep their place beside the first. */
    private Map<String, byte[]> includedDocuments(Merge merge, PageRecord next) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        Path first = Path.of(Places.folderOf(merge.document().name()));
        for (MergedDocument other :
                merge.documents().subList(1, merge.documents().size())) {
            String path = Path.of(Places.folderOf(file.target()))
                    .resolve(first.relativize(Path.of(other.name())))
                    .normalize()
                    .toString()
                    .replace('\\', '/');
            byte[] there = workspace.read(path);
            if (there == null
                    || record.has(PageRecord.Kind.PAGE, Prints.of(there))
                    || Arrays.equals(there, other.bytes())) {
                contents.put(path, other.bytes());
                next.add(PageRecord.Kind.PAGE, Prints.of(other.bytes()));
            } else if (stored != null) {
                report(
                        path,
                        Problem.error(
                                "page-edited",
                                Position.NONE,
                                "Weft has not written this file, and does not overwrite it; remove it to get the translation"));
            }
        }
        return contents;
    }

    private static String quote(Unit paragraph) {
        String text = Wording.comparable(Content.of(paragraph.source().text()));
        return "\""
                + (text.codePointCount(0, text.length()) > LONGEST_QUOTE
                        ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                        : text)
                + "\"";
    }
}
