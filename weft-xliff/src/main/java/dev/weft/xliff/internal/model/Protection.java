package dev.weft.xliff.internal.model;

import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import java.util.ArrayList;
import java.util.List;

/** Follows, from left to right, whether text is to be translated. Of the open markers, the latest decides. */
public final class Protection {
    private final boolean outside;
    private final List<Marker> open = new ArrayList<>();

    public Protection(boolean outside) {
        this.outside = outside;
    }

    public void pass(Inline inline) {
        if (inline instanceof Marker marker) {
            open.removeIf(other -> other.id().equals(marker.id()));
            if (marker.translate().isPresent()) {
                open.add(marker);
            }
        }
    }

    public boolean translates() {
        return open.isEmpty() ? outside : open.get(open.size() - 1).translate().orElseThrow();
    }
}
