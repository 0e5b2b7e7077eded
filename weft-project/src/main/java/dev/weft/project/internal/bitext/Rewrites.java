package dev.weft.project.internal.bitext;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.Extraction;
import dev.weft.project.internal.state.Prints;
import dev.weft.project.internal.state.StateLine;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Content;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The strings whose targets a save is to change, and what becomes of them in the locale file. */
final class Rewrites {
    /** Reads the strings of a locale file. */
    interface Reading {
        List<KeyedString> of(byte[] file) throws IOException;
    }

    private final Map<KeyedString, Content> targets = new LinkedHashMap<>();

    Rewrites(List<KeyedString> strings) {
        strings.stream()
                .filter(KeyedString::isRewritten)
                .forEach(string -> targets.put(string, string.segment.content(Side.TARGET)));
    }

    boolean isEmpty() {
        return targets.isEmpty();
    }

    /** The file without the entries whose targets were emptied. It stays as it is if another string would go too, as a plural's forms do. */
    byte[] withoutEmptied(byte[] file, BiFunction<byte[], Set<String>, byte[]> removal, Reading reading)
            throws IOException {
        List<Unit> emptied = targets.keySet().stream()
                .filter(string -> requireNonNull(targets.get(string)).isEmpty())
                .map(string -> string.unit)
                .toList();
        if (emptied.isEmpty()) {
            return file;
        }
        byte[] without =
                removal.apply(file, emptied.stream().map(Wording::keyOf).collect(Collectors.toSet()));
        Map<String, String> wanted = prints(reading.of(file));
        emptied.forEach(unit -> wanted.remove(unit.id()));
        return prints(reading.of(without)).equals(wanted) ? without : file;
    }

    /** Gives a problem with its text for each translation that the file has not taken, and sees that the state does not claim it. */
    List<Problem> takeBackUnwritten(
            List<KeyedString> after, Map<String, StateLine> wanted, boolean hadErrors, Extraction extraction) {
        Map<String, KeyedString> byId = after.stream()
                .collect(Collectors.toMap(string -> string.unit.id(), string -> string, (one, other) -> one));
        List<Problem> problems = new ArrayList<>();
        targets.forEach((string, target) -> {
            KeyedString now = byId.getOrDefault(string.unit.id(), string);
            boolean isAsBefore = now.inFile.equals(string.inFile);
            boolean isThere = now.inFile.equals(Prints.of(Wording.spelled(target)))
                    || (!isAsBefore
                            && (!hadErrors
                                    || Wording.comparable(now.segment.content(Side.TARGET))
                                            .equals(Wording.comparable(target))));
            if (!isThere) {
                wanted.put(
                        string.unit.id(),
                        isAsBefore
                                ? string.loadedLine()
                                : StateLine.missing(string.unit.id(), string.source, now.inFile));
                String cause = target.isEmpty()
                        ? "the translation stays; remove it from the file itself"
                        : "the file has not taken \"" + Wording.spelled(target) + "\"";
                problems.add(Problem.error(
                        "not-written",
                        extraction.position(string.unit),
                        "in \"" + Wording.keyOf(string.unit) + "\", " + cause));
            }
        });
        return problems;
    }

    private static Map<String, String> prints(List<KeyedString> strings) {
        Map<String, String> prints = new HashMap<>();
        strings.stream()
                .filter(string -> !string.inFile.equals(Prints.NONE))
                .forEach(string -> prints.put(string.unit.id(), string.inFile));
        return prints;
    }
}
