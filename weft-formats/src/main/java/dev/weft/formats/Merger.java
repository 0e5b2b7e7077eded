package dev.weft.formats;

import dev.weft.formats.internal.Catalog;
import dev.weft.formats.internal.merge.MergeRun;
import dev.weft.formats.internal.merge.SkeletonFinder;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns translated XLIFF back into documents. Immutable and thread-safe.
 *
 * <pre>{@code
 * Merge merge = Merger.builder().minState(State.REVIEWED).build().merge(Path.of("index.html.xlf"));
 * merge.problems().forEach(System.err::println);
 * merge.document().write(Path.of("index.de.html"));
 * }</pre>
 *
 * <p>The XLIFF may be of any version, and another tool may have rewritten it. A missing, wrong or damaged skeleton
 * gives an {@link InputException}.
 */
public final class Merger {
    private final Catalog catalog;
    private final @Nullable State minState;
    private final @Nullable Path sent;
    private final Limits limits;
    private final @Nullable Untranslated untranslated;

    private Merger(Builder builder) {
        catalog = new Catalog(builder.formats == null ? Formats.installed() : builder.formats);
        minState = builder.minState;
        sent = builder.sent;
        limits = builder.limits;
        untranslated = builder.untranslated;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Merges a file. An external skeleton must lie in its folder, or below. */
    public Merge merge(Path xliff) throws IOException {
        try (XliffReader reader = XliffReader.open(xliff)) {
            return merge(reader::walk, xliff.toAbsolutePath().getParent());
        }
    }

    /** Merges a stream, which is left open. Its skeleton must be embedded, or come from {@link Builder#sent}. */
    public Merge merge(InputStream xliff) throws IOException {
        return merge(XliffReader.of(xliff)::walk, null);
    }

    /** Merges a document in memory. Its skeleton must be embedded, or come from {@link Builder#sent}. */
    public Merge merge(XliffDocument xliff) throws IOException {
        return merge(xliff::walk, null);
    }

    private Merge merge(Consumer<Consumer<XliffEvent>> events, @Nullable Path folder) throws IOException {
        try {
            MergeRun run = new MergeRun(new SkeletonFinder(folder, sent), catalog, minState, limits, untranslated);
            events.accept(run::accept);
            return run.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The settings of a merger. */
    public static final class Builder {
        private @Nullable Formats formats;
        private @Nullable State minState;
        private @Nullable Path sent;
        private Limits limits = Limits.standard();
        private @Nullable Untranslated untranslated;

        private Builder() {}

        /**
         * Takes only targets in at least that state. By default every target is taken that is not marked as stale or
         * fuzzy; {@link State#INITIAL} takes those too.
         */
        public Builder minState(State state) {
            minState = state;
            return this;
        }

        /** Takes the skeleton from the XLIFF as it went out, or from a skeleton file, and ignores the returned one. */
        public Builder sent(Path xliffOrSkeleton) {
            sent = xliffOrSkeleton;
            return this;
        }

        /**
         * What becomes of keys without a translation. By default a merged document has their source, and {@link
         * MergedDocument#into} does not add them.
         */
        public Builder untranslated(Untranslated treatment) {
            untranslated = treatment;
            return this;
        }

        /** The formats whose escaping a skeleton may name, in place of the installed ones. */
        public Builder formats(Formats known) {
            formats = known;
            return this;
        }

        public Builder limits(Limits changed) {
            limits = changed;
            return this;
        }

        public Merger build() {
            return new Merger(this);
        }
    }
}
