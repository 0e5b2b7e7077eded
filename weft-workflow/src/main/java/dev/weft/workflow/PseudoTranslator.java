package dev.weft.workflow;

import static java.util.Objects.requireNonNullElse;

import dev.weft.workflow.internal.PseudoStyle;
import dev.weft.workflow.internal.PseudoUnit;
import dev.weft.workflow.internal.TargetLanguage;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills in targets that look foreign but can still be read, to show text that was not extracted, is cut off, or is in
 * the wrong encoding. Codes, variables and protected text stay as they are, and size restrictions are kept. Immutable
 * and thread-safe.
 *
 * <pre>{@code
 * PseudoTranslator.builder().build().translate(document); // "Save %s" becomes "[Šåṽé %s··]"
 * }</pre>
 */
public final class PseudoTranslator {
    /** By how many percent text grows unless told otherwise. */
    public static final int DEFAULT_EXPANSION = 30;

    private static final int MOST_EXPANSION = 1000;

    private final List<PseudoStyle> styles;
    private final boolean keepTranslations;
    private final @Nullable String askedLanguage;
    private final String language;

    private PseudoTranslator(Builder builder) {
        styles = PseudoStyle.fromLongestToShortest(builder.expansion, builder.rightToLeft);
        keepTranslations = builder.keepTranslations;
        askedLanguage = builder.targetLanguage;
        language = requireNonNullElse(askedLanguage, builder.rightToLeft ? "ar-XB" : "en-XA");
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The target language that a file gets which states none. */
    public String language() {
        return language;
    }

    /** Translates a document in memory, and gives the warnings. */
    public List<Problem> translate(XliffDocument document) {
        List<Problem> warnings = new ArrayList<>();
        TargetLanguage.supply(document, language, askedLanguage, warnings::add);
        document.walk(event -> translate(event, warnings));
        return warnings;
    }

    /** Translates a stream, and gives the warnings. */
    public List<Problem> translate(XliffReader reader, OutputStream out) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        TargetLanguage.supply(reader.document(), language, askedLanguage, warnings::add);
        Xliff.rewriteEvents(reader, out, event -> translate(event, warnings));
        return warnings;
    }

    private void translate(XliffEvent event, List<Problem> warnings) {
        if (event instanceof XliffFile file) {
            TargetLanguage.supply(file, language);
        } else if (event instanceof Unit unit) {
            new PseudoUnit(unit, keepTranslations).translate(styles).ifPresent(warnings::add);
        }
    }

    /** The settings of a {@link PseudoTranslator}. */
    public static final class Builder {
        private int expansion = DEFAULT_EXPANSION;
        private boolean rightToLeft;
        private boolean keepTranslations;
        private @Nullable String targetLanguage;

        private Builder() {}

        /** By how many percent text grows, brackets aside: from 0 to 1000. */
        public Builder expansion(int percent) {
            if (percent < 0 || percent > MOST_EXPANSION) {
                throw new IllegalArgumentException("The expansion is from 0 to 1000 percent, not " + percent);
            }
            expansion = percent;
            return this;
        }

        /** Whether words are made to run from right to left, with Unicode's direction overrides. */
        public Builder rightToLeft(boolean mirrored) {
            rightToLeft = mirrored;
            return this;
        }

        /** Whether segments that have a translation keep it. By default it is replaced. */
        public Builder keepTranslations(boolean keep) {
            keepTranslations = keep;
            return this;
        }

        /** The language of a file that states none. The default is en-XA, or ar-XB from right to left. */
        public Builder targetLanguage(String tag) {
            targetLanguage = TargetLanguage.checked(tag);
            return this;
        }

        public PseudoTranslator build() {
            return new PseudoTranslator(this);
        }
    }
}
