package dev.weft.workflow.internal.table;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.Shells;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.memory.Entry;
import dev.weft.workflow.internal.memory.TmxReader;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes XLIFF of a memory or a table. */
public final class NewXliff {
    private static final Pattern ADDRESS = Pattern.compile("(?s)([^|]*)\\|(.*)\\|(\\d+)");

    private NewXliff() {}

    public static XliffDocument ofTmx(NamedInput tmx, XliffVersion version, String source, String target)
            throws IOException {
        List<Entry> entries = new ArrayList<>();
        String stated;
        try (InputStream in = tmx.open()) {
            TmxReader reader = new TmxReader(in);
            reader.read(source, "", entries::add);
            stated = reader.sourceLanguage();
        }
        Set<String> languages = entries.stream()
                .map(entry -> LanguageTags.normalize(entry.language()))
                .collect(Collectors.toCollection(TreeSet::new));
        if (target.isEmpty() && languages.size() > 1) {
            throw new InputException(
                    "several-language-pairs",
                    Position.NONE,
                    "the memory has " + String.join(", ", languages) + "; choose the target language");
        }
        XliffDocument document = document(
                version, source.isEmpty() ? stated : source, target.isEmpty() ? String.join("", languages) : target);
        XliffFile file = document.add(new XliffFile("f1"));
        file.setOriginal(tmx.fileName());
        entries.removeIf(entry -> !target.isEmpty() && !Texts.sameLanguage(entry.language(), target));
        for (int i = 0; i < entries.size(); i++) {
            Unit unit = file.add(new Unit("u" + (i + 1)));
            unit.setPreservesSpace(true);
            Part segment = unit.addSegment(entries.get(i).source());
            segment.setTarget(entries.get(i).target());
            if (entries.get(i).isDoubtful()) {
                Texts.markUnfit(segment, Part.FUZZY);
            }
        }
        return document;
    }

    public static XliffDocument ofRows(Sheet sheet, XliffVersion version, String source, String target) {
        // XLIFF 1 takes any id, and the conversion knows how to carry one that XLIFF 2 does not.
        XliffDocument document = document(
                XliffVersion.V1_2,
                source.isEmpty() ? sheet.sourceLanguage() : source,
                target.isEmpty() ? sheet.targetLanguage() : target);
        Map<String, XliffFile> files = new HashMap<>();
        Map<String, Unit> units = new HashMap<>();
        for (Row row : sheet.rows()) {
            Matcher address = ADDRESS.matcher(row.id());
            boolean isOurs = address.matches();
            String name = isOurs ? address.group(1) : "messages";
            String id = isOurs ? address.group(2) : "u" + (units.size() + 1);
            XliffFile file = files.computeIfAbsent(
                    name,
                    same -> document.add(new XliffFile(XmlAttributes.NONE
                            .with("id", "f" + (files.size() + 1))
                            .with("original", name))));
            Unit unit = units.computeIfAbsent(
                    name + "|" + id, same -> file.add(new Unit(XmlAttributes.NONE.with("id", id), List.of())));
            unit.setPreservesSpace(true);
            if (unit.parts().isEmpty() && !row.notes().isBlank() && XmlChars.indexOfForbidden(row.notes(), 0) < 0) {
                unit.addNote(Note.of(row.notes()));
            }
            add(unit, row);
        }
        if (files.isEmpty()) {
            document.add(new XliffFile("f1"));
        }
        return Shells.in(version, document);
    }

    /** A row as a segment. One whose target was rewritten under the state that it left with is translated. */
    public static Part segmentOf(Row row) {
        String before = row.sent() == null ? "" : row.sent().state();
        String state =
                row.isRewritten() && (row.state().equals(before) || row.state().equals(State.INITIAL.toString()))
                        ? ""
                        : row.stateAfter(before);
        Unit unit = new Unit("u");
        add(unit, new Row(row.line(), row.id(), row.source(), row.target(), state, "", "", null));
        return unit.segment(0).copy();
    }

    private static void add(Unit unit, Row row) {
        String prefix = unit.parts().isEmpty() ? "" : unit.parts().size() + ".";
        Part segment = unit.addSegment(Spelling.parseAfresh(row.source(), prefix));
        if (!row.target().isEmpty()) {
            segment.setTarget(Spelling.parseAfresh(row.target(), prefix));
            State.of(row.state()).ifPresent(segment::setState);
        }
        if (!row.target().isEmpty() && row.state().equals(Row.FUZZY)) {
            Texts.markUnfit(segment, Part.FUZZY);
        }
    }

    private static XliffDocument document(XliffVersion version, String source, String target) {
        if (!LanguageTags.isWellFormed(LanguageTags.normalize(source))
                || !LanguageTags.isWellFormed(LanguageTags.normalize(target))) {
            throw new InputException(
                    "missing-language", Position.NONE, "the file does not say both its languages; give them");
        }
        return new XliffDocument(version, LanguageTags.normalize(source), LanguageTags.normalize(target));
    }
}
