package dev.weft.formats.testkit;

import dev.weft.formats.Merge;
import dev.weft.formats.spi.Format;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import java.util.Arrays;
import java.util.List;

/** What {@link RoundTrip#verify} asks of a format, for one document in one version of XLIFF. */
final class Promises {
    /** Each is tried on its own, so that the refusal of one does not hide a fault in the escaping of another. */
    private static final List<String> AWKWARD =
            List.of("\"a\"", "a'b", "a\\b\\", "a < b & c > d", "a # b; c = d: e, f", "a\nb", "ž 日本 🧵");

    private final Format format;
    private final String name;
    private final byte[] content;
    private final XliffVersion version;

    Promises(Format format, String name, byte[] content, XliffVersion version) {
        this.format = format;
        this.name = name;
        this.content = content;
        this.version = version;
    }

    void verify() {
        RoundTrip untouched = extract(content);
        require(untouched.xliff().units().stream().anyMatch(Unit::translate), "has nothing to translate");
        require(
                Arrays.equals(
                        RoundTrip.bytesOf(untouched.xliff()),
                        RoundTrip.bytesOf(extract(content).xliff())),
                "gives other XLIFF the second time");
        require(Arrays.equals(untouched.merged(), content), "changes though nothing is translated");
        RoundTrip plain = translated("word");
        requireFound(plain, plain.merged(), 0);
        for (String awkward : AWKWARD) {
            RoundTrip trip = translated("word " + awkward + " word");
            Merge merge = trip.merge();
            requireFound(trip, merge.document().bytes(), merge.counts().refused());
        }
    }

    private RoundTrip translated(String words) {
        return extract(content).translateAll(text -> text.isBlank() ? text : words + " " + text);
    }

    /** A new extraction must find each unit's translation, or its source for as many units as were refused. */
    private void requireFound(RoundTrip trip, byte[] merged, int refused) {
        List<Unit> before = trip.xliff().units();
        String written = before.stream()
                .filter(Unit::translate)
                .findFirst()
                .orElseThrow()
                .target()
                .text();
        List<Unit> after;
        try {
            after = extract(merged).xliff().units();
        } catch (InputException e) {
            throw new AssertionError(
                    name + " cannot be read once it has translations like \"" + written + "\": " + e.getMessage(), e);
        }
        require(
                after.size() == before.size(),
                "has " + after.size() + " units, not " + before.size() + ", once it has translations like \"" + written
                        + "\"");
        int left = refused;
        for (int i = 0; i < before.size(); i++) {
            Unit unit = before.get(i);
            String wanted = letters(unit.targetWithIgnorables());
            String found = letters(after.get(i).source());
            // A bilingual document has the translation beside its source.
            boolean isThere = found.equals(wanted)
                    || letters(after.get(i).targetWithIgnorables()).equals(wanted);
            boolean isRefused = !isThere && found.equals(letters(unit.source())) && left > 0;
            left -= isRefused && unit.translate() ? 1 : 0;
            require(
                    !unit.translate() || isThere || isRefused,
                    "has \"" + after.get(i).source() + "\" where \"" + unit.target() + "\" was merged");
        }
    }

    /** Formats may fold white space. */
    private static String letters(Content text) {
        return text.text().replaceAll("\\s+", "");
    }

    private RoundTrip extract(byte[] document) {
        return RoundTrip.of(format, name, document, version);
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(name + " " + fault + " (XLIFF " + version + ")");
        }
    }
}
