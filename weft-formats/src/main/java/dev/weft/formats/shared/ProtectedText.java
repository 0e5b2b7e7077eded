package dev.weft.formats.shared;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The text that a source shows but protects with {@code translate="no"}, and that a translation must therefore keep. */
public final class ProtectedText {
    /** A run of protected text, and the id of the marker around it. */
    private record Run(String marker, String text) {}

    private ProtectedText() {}

    /** The protected texts of a source that its translation has emptied or changed. White space does not count. */
    public static List<String> lost(Content source, List<Content> translation) {
        List<Run> wanted = source.isPlain() ? List.of() : runs(List.of(source));
        if (wanted.isEmpty()) {
            return List.of();
        }
        String whole = letters(translation.stream().map(Content::text).collect(Collectors.joining()));
        Map<String, String> before = byMarker(wanted);
        Map<String, String> after = byMarker(runs(translation));
        // A translator may have typed the text without its marker, but what stands inside the marker is that text.
        return wanted.stream()
                .filter(run -> !whole.contains(letters(run.text))
                        || (after.containsKey(run.marker)
                                && !after.get(run.marker).equals(before.get(run.marker))))
                .map(run -> run.text.strip())
                .distinct()
                .toList();
    }

    private static Map<String, String> byMarker(List<Run> runs) {
        return runs.stream().collect(Collectors.toMap(Run::marker, run -> letters(run.text), String::concat));
    }

    private static List<Run> runs(List<Content> contents) {
        List<Run> runs = new ArrayList<>(0);
        Deque<Marker> open = new ArrayDeque<>(1);
        for (Content content : contents) {
            for (Inline inline : content) {
                if (inline instanceof Marker marker && marker.kind() == Tag.Kind.END) {
                    open.removeIf(start -> start.id().equals(marker.id()));
                } else if (inline instanceof Marker marker && marker.translate().isPresent()) {
                    open.push(marker);
                } else if (inline instanceof Text text && !text.value().isBlank() && isProtecting(open)) {
                    runs.add(new Run(open.element().id(), text.value()));
                }
            }
        }
        return runs;
    }

    private static boolean isProtecting(Deque<Marker> open) {
        return !open.isEmpty() && !open.element().translate().orElseThrow();
    }

    private static String letters(String text) {
        return text.replaceAll("[\\s\\p{Z}]+", "");
    }
}
