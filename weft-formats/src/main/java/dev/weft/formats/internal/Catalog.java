package dev.weft.formats.internal;

import dev.weft.formats.Formats;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.xliff.problem.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the format of a document, and the syntax of a name. */
public final class Catalog {
    private final Formats formats;
    private final Map<String, Syntax> syntaxes = new ConcurrentHashMap<>();

    public Catalog(Formats formats) {
        this.formats = formats;
        Syntaxes.all().forEach(this::learn);
        learn(Outline.KEPT);
    }

    public Formats formats() {
        return formats;
    }

    public Optional<Format> named(String name) {
        return formats.named(name);
    }

    public Format format(String name) {
        return formats.named(name).orElseThrow(() -> new IllegalArgumentException("There is no format " + name));
    }

    /** The formats that list the extension compete for a document. Where none takes it, all may recognise it. */
    public Optional<Format> detect(Document document) {
        String extension = document.extension();
        List<Format> listing = new ArrayList<>(formats.all());
        listing.removeIf(format -> !format.extensions().contains(extension));
        Optional<Format> owner = listing.stream()
                .filter(format -> format.ownsExtension(extension))
                .findFirst();
        if (owner.isPresent() && listing.size() == 1) {
            return owner;
        }
        // The owner is the general format, which would recognise the special ones too.
        owner.ifPresent(listing::remove);
        return recognizing(listing, document).or(() -> owner).or(() -> recognizing(formats.all(), document));
    }

    /** The format that owns a name's extension. */
    public Optional<Format> byExtension(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return formats.all().stream()
                .filter(format -> format.extensions().contains(extension) && format.ownsExtension(extension))
                .findFirst();
    }

    public boolean mayIncludeOthers(Path file) {
        return formats.all().stream().anyMatch(format -> format.mayIncludeOthers(file));
    }

    /** The syntax of that name. Formats are asked only as far as needed, because each loads classes to answer. */
    public Optional<Syntax> syntax(String name) {
        if (!syntaxes.containsKey(name)) {
            formats.named(name.substring(0, Math.max(0, name.indexOf(':'))))
                    .ifPresent(format -> format.syntaxes().forEach(this::learn));
        }
        for (Iterator<Format> rest = formats.all().iterator(); !syntaxes.containsKey(name) && rest.hasNext(); ) {
            rest.next().syntaxes().forEach(this::learn);
        }
        return Optional.ofNullable(syntaxes.get(name));
    }

    private void learn(Syntax syntax) {
        syntaxes.putIfAbsent(syntax.name(), syntax);
    }

    /** A format that owns no extension is a special case of one that does, so it is asked first. */
    private static Optional<Format> recognizing(List<Format> candidates, Document document) {
        return candidates.stream()
                .sorted(Comparator.comparing(
                        format -> format.extensions().contains("xml") && format.ownsExtension("xml")))
                .filter(format -> recognizes(format, document))
                .findFirst();
    }

    private static boolean recognizes(Format format, Document document) {
        try {
            return format.recognizes(document);
        } catch (InputException notOfThatFormat) {
            return false;
        }
    }
}
