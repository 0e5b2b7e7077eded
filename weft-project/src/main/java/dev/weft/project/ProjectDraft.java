package dev.weft.project;

import dev.weft.project.internal.exchange.Arrival;
import dev.weft.project.internal.exchange.Departure;
import dev.weft.workflow.MachineMark;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One file of a project as XLIFF, to be changed in memory and saved. The project is not locked meanwhile. Not thread-safe.
 *
 * <pre>{@code
 * ProjectDraft draft = project.draft(project.files().get(0));
 * draft.document().units().get(0).segment(0).setTarget("Zapisz");
 * ProjectUpdate update = project.save(List.of(draft));
 * }</pre>
 */
public final class ProjectDraft {
    private final ProjectFile file;
    private final XliffDocument document;
    private final Map<Unit, List<Part>> asSaved = new HashMap<>();

    ProjectDraft(ProjectFile file, XliffDocument document) {
        this.file = file;
        this.document = document;
        markSaved();
    }

    public ProjectFile file() {
        return file;
    }

    /**
     * The source and its translations, with a skeleton. A stale target has its former source in a note of the category
     * {@code former-source}, and a machine's has the {@link MachineMark}. Only targets and states are saved. A target that is set to empty content takes the translation out; a removed one changes nothing.
     */
    public XliffDocument document() {
        return document;
    }

    /** The segments that have changed since the draft was read or saved. */
    List<Arrival> changes() {
        List<Arrival> changes = new ArrayList<>();
        for (Unit unit : document.units()) {
            List<Part> before = asSaved.getOrDefault(unit, List.of());
            for (int i = 0; i < unit.segments().size(); i++) {
                Part segment = unit.segment(i);
                Part old = before.size() == unit.segments().size() ? before.get(i) : Part.segment(segment.source());
                boolean isRewritten = !old.content(Side.TARGET).equals(segment.content(Side.TARGET));
                boolean isEmptied = isRewritten && segment.target().isPresent() && !segment.hasTranslation();
                if (isEmptied
                        || (segment.hasTranslation()
                                && (isRewritten || !old.attributes().equals(segment.attributes())))) {
                    changes.add(new Arrival(
                            file.target(),
                            Position.NONE,
                            unit.id(),
                            segment.copy(),
                            isRewritten,
                            now -> Departure.of(now)
                                    .words()
                                    .equals(Departure.of(old).words())));
                }
            }
        }
        return changes;
    }

    void markSaved() {
        document.units()
                .forEach(unit -> asSaved.put(
                        unit, unit.segments().stream().map(Part::copy).toList()));
    }
}
