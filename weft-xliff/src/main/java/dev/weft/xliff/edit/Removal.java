package dev.weft.xliff.edit;

import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A kind of data that can be taken out of a document, file, group or unit. What referred to it is mended, so the file
 * stays valid.
 *
 * <pre>{@code
 * Removal.NOTES.from(unit);
 * Removal.EXTENSIONS.throughout(document);
 * }</pre>
 */
public enum Removal {
    /** The targets, and with them the states. */
    TARGETS,
    /** The notes, and the comment annotations that point at one. */
    NOTES,
    /** The markers, but not their text. */
    ANNOTATIONS,
    /** Translation candidates; in XLIFF 1, each {@code <alt-trans>} that is not a previous version. */
    MATCHES,
    /**
     * The elements and attributes of all modules; in XLIFF 1, also {@code <alt-trans>} and the groups of contexts and
     * properties. The cases of plural, gender and select stay, since they say what the segments are.
     */
    MODULES,
    /** The elements and attributes of other namespaces. Weft's own stay, since merging needs them. */
    EXTENSIONS,
    /** A file's skeleton. Such a file can no longer be merged by itself. */
    SKELETON;

    /** Removes this from one node, but not from the groups and units in it. */
    public void from(XliffNode node) {
        if (node instanceof Unit unit) {
            unit.edit().apply(() -> remove(unit));
        } else {
            remove(node);
        }
    }

    /** Removes this from a document and all that is in it. */
    public void throughout(XliffDocument document) {
        everyNode(document, this::from);
    }

    /** Removes the elements and attributes of one module from one node, but not from the groups and units in it. */
    public static void moduleFrom(XliffNode node, XliffModule module) {
        if (node instanceof Unit unit) {
            unit.edit().apply(() -> new Stripping(unit).module(module));
        } else {
            new Stripping(node).module(module);
        }
    }

    /** Removes one module from a document and all that is in it. */
    public static void moduleThroughout(XliffDocument document, XliffModule module) {
        everyNode(document, node -> moduleFrom(node, module));
    }

    /** The name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static void everyNode(XliffDocument document, Consumer<XliffNode> action) {
        action.accept(document);
        document.walk(event -> {
            if (event instanceof XliffNode node) {
                action.accept(node);
            }
        });
    }

    private void remove(XliffNode node) {
        Stripping stripping = new Stripping(node);
        switch (this) {
            case TARGETS -> stripping.inUnit(editor -> editor.removeTargets(part -> true));
            case ANNOTATIONS -> stripping.annotations();
            case NOTES -> stripping.notes();
            case MATCHES -> stripping.matches();
            case MODULES -> stripping.modules();
            case EXTENSIONS -> stripping.extensions();
            case SKELETON -> stripping.skeleton();
        }
    }
}
