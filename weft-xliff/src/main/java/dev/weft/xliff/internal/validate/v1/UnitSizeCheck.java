package dev.weft.xliff.internal.validate.v1;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.dialect.Version1Sizes;
import dev.weft.xliff.internal.restriction.TextSizes;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.SizeRules;
import dev.weft.xliff.internal.validate.grammar.Lexical;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Holds a unit's translation to its {@code maxwidth}, {@code maxbytes} and their minimums, as the model reads them. */
final class UnitSizeCheck {
    private static final String MODULE = Version1Sizes.MODULE;
    private static final List<String> LIMITS = List.of("maxwidth", "minwidth", "maxbytes", "minbytes");

    private final Findings findings;
    private final Dialect dialect;

    /** A file that was converted from XLIFF 2 may name its profiles. */
    private XmlElement profiles = XmlElement.of(MODULE, "profiles");

    UnitSizeCheck(Findings findings, Dialect dialect) {
        this.findings = findings;
        this.dialect = dialect;
    }

    void seeHeader(XmlElement header) {
        profiles = requireNonNullElse(header.element(MODULE, "profiles"), profiles);
    }

    /** {@code translates} says whether the groups around the unit are to be translated. */
    void check(XmlElement element, boolean translates) {
        if (!hasLimit(element)) {
            return;
        }
        Unit unit = dialect.readUnit(element);
        boolean isLocked = element.attribute("translate") == null ? !translates : !unit.translate();
        if (!isLocked && unit.segments().stream().anyMatch(segment -> segment.hasTranslation() && !segment.isStale())) {
            hold(element, unit, "width", Version1Sizes.SIZE, size(unit, "general", "xliff:codepoints", "sizeInfo"));
            hold(element, unit, "bytes", Version1Sizes.STORAGE, size(unit, "storage", "xliff:utf8", "equivStorage"));
        }
    }

    private static boolean hasLimit(XmlElement element) {
        // Most units have only an id.
        if (element.attributes().size() > 1) {
            for (int i = 0; i < LIMITS.size(); i++) {
                if (element.attribute(LIMITS.get(i)) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Negative under a profile that is not a standard one. */
    private long size(Unit unit, String kind, String usualProfile, String weight) {
        String profile = requireNonNullElse(profiles.attribute(kind + "Profile"), "");
        XmlElement forms = requireNonNullElse(profiles.element(MODULE, "normalization"), profiles);
        Content target = unit.targetWithIgnorables();
        long size = TextSizes.of(
                target.text(),
                profile.isEmpty() ? usualProfile : profile,
                requireNonNullElse(forms.attribute(kind), "none"));
        return size < 0
                ? size
                : size
                        + Stream.concat(
                                        Stream.of(unit.attributes()),
                                        target.codes().stream().map(Code::attributes))
                                .mapToLong(attributes -> number(attributes.get(MODULE, weight), 0))
                                .sum();
    }

    private void hold(XmlElement element, Unit unit, String what, QName inModel, long size) {
        long min = number(element.attribute("min" + what), 0);
        long max = number(element.attribute("max" + what), Long.MAX_VALUE);
        // The model has no width that is counted in pixels or the like.
        if (size < 0 || min > max || unit.attributes().get(inModel) == null) {
            return;
        }
        String has = "the translation has " + size + (what.equals("width") ? " characters" : " bytes");
        if (size > max) {
            findings.add(SizeRules.EXCEEDED, element, "max" + what, has + "; shorten it to " + max);
        } else if (size < min && unit.isFullyTranslated()) {
            findings.add(SizeRules.EXCEEDED, element, "min" + what, has + "; lengthen it to " + min);
        }
    }

    private static long number(@Nullable String text, long otherwise) {
        double value = text == null ? Double.NaN : Lexical.integer(text.strip());
        return Double.isNaN(value) ? otherwise : (long) value;
    }
}
