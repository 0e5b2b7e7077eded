package dev.weft.workflow.internal.memory;

import dev.weft.text.Words;
import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.PluralCases;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.module.ChangeTrack;
import dev.weft.xliff.module.Revision;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One translation in a memory.
 *
 * @param form as {@link #formOf} gives it
 * @param date as TMX spells it, such as {@code 20260131T120000Z}, so that it sorts as text; empty if it is not known
 * @param origin its file's name
 * @param isDoubtful whether an alignment has found it, and was not sure
 */
public record Entry(
        Content source,
        Content target,
        String language,
        Neighbours.Context context,
        String form,
        State state,
        String date,
        String origin,
        boolean isDoubtful) {
    /** The higher state first, then the later date. */
    static final Comparator<Entry> BEST_FIRST =
            Comparator.comparing(Entry::state).thenComparing(Entry::date).reversed();

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final int LONGEST_NAME = 2;

    static Entry of(Unit unit, Part segment, Neighbours.Context context, String origin) {
        return new Entry(
                segment.source(),
                segment.content(Side.TARGET),
                unit.targetLanguage().orElse(""),
                context,
                formOf(unit, segment),
                isCopy(segment.source(), segment.content(Side.TARGET)) ? segment.state() : Texts.stateOf(segment),
                dateOf(unit),
                origin,
                false);
    }

    /** The case of a plural or a selection that a segment is, such as {@code few}; empty for any other segment. */
    public static String formOf(Unit unit, Part segment) {
        return PluralCases.of(unit, segment)
                .map(cases -> PluralCases.selectors(unit).contains("ordinal:") ? "ordinal " + cases : cases)
                .orElse("");
    }

    /** A date as TMX or XLIFF spells it, in the form of {@link #date}. */
    static String date(@Nullable String text) {
        String digits = text == null ? "" : text.strip().replaceAll("[-:]", "");
        if (text == null || !digits.matches("\\d{8}(T.*)?")) {
            return "";
        }
        try {
            return DATE.format(OffsetDateTime.parse(text.strip()));
        } catch (DateTimeParseException withoutOffset) {
            return digits.matches("\\d{8}T\\d{6}.*")
                    ? digits.substring(0, 15) + "Z"
                    : digits.substring(0, 8) + "T000000Z";
        }
    }

    boolean isCopy() {
        return isCopy(source, target);
    }

    /** Whether the source only stands in for a translation. A word or two, such as "OK", may well be one. */
    boolean isStandIn() {
        return isCopy()
                && (state == State.INITIAL || (state == State.TRANSLATED && Words.count(source.text()) > LONGEST_NAME));
    }

    private static boolean isCopy(Content source, Content target) {
        return Texts.key(source).equals(Texts.key(target))
                && source.text().codePoints().anyMatch(Character::isLetter);
    }

    /** That of the unit's last tracked change, or else that of its XLIFF 1 file. */
    private static String dateOf(Unit unit) {
        Stream<Revision> revisions =
                unit.extensions().isEmpty() ? Stream.of() : ChangeTrack.of(unit).revisions().stream();
        return revisions
                .flatMap(revision -> revision.dateTime().stream())
                .map(Entry::date)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> dateOfFile(unit));
    }

    private static String dateOfFile(XliffNode node) {
        return node instanceof XliffFile
                ? date(node.attributes().get(Xliff.VERSION_1_ATTRIBUTES, "date"))
                : node.parent().map(Entry::dateOfFile).orElse("");
    }
}
