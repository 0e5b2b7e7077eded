package dev.weft.xliff.module;

import dev.weft.xliff.Container;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.restriction.TextSizes;
import dev.weft.xliff.xml.XmlElement;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The size restrictions of a file, group or unit. In XLIFF 1, those of a unit are its {@code maxwidth} in characters,
 * its {@code maxbytes} and their minimums.
 */
public final class Sizes {
    private static final String PROFILES = "profiles";
    private static final String NORMALIZATION = "normalization";

    private final Host host;

    private Sizes(XliffNode node) {
        host = new Host(node);
    }

    public static Sizes of(Container container) {
        return new Sizes(container);
    }

    public static Sizes of(Unit unit) {
        return new Sizes(unit);
    }

    public Optional<SizeLimit> limit(Measure measure) {
        return measure.limitIn(host.node().attributes());
    }

    /** Sets a limit, or removes it with null. An XLIFF 2 file that names no profile gets the standard one. */
    public void setLimit(Measure measure, @Nullable SizeLimit limit) {
        if (!(host.node() instanceof Unit)) {
            host.requireExtensible();
        }
        host.node().setAttributes(measure.with(host.node().attributes(), limit));
        if (limit != null
                && !host.version().isVersion1()
                && host.file().isPresent()
                && profile(measure).isEmpty()) {
            setProfile(measure, measure.usualProfile, normalization(measure));
        }
    }

    /** The profile that the file names, such as {@code xliff:utf16}. */
    public Optional<String> profile(Measure measure) {
        return profiles().flatMap(e -> Xml.get(e, measure.word + "Profile")).filter(name -> !name.isEmpty());
    }

    public Normalization normalization(Measure measure) {
        return profiles()
                .flatMap(e -> Xml.children(e, NORMALIZATION).stream().findFirst())
                .flatMap(e -> Xml.find(Normalization.values(), e.attribute(measure.word)))
                .orElse(Normalization.NONE);
    }

    /** Sets how the whole file is measured. */
    public void setProfile(Measure measure, String profile, Normalization form) {
        XliffFile file = host.file().orElseThrow(() -> new IllegalStateException("A profile belongs to a file"));
        new Host(file).change(XliffModule.SIZE_RESTRICTION, PROFILES, old -> {
            XmlElement named = old.withAttribute(measure.word + "Profile", Xml.text(profile));
            XmlElement forms = Xml.children(old, NORMALIZATION).stream()
                    .findFirst()
                    .orElse(Xml.element(XliffModule.SIZE_RESTRICTION, NORMALIZATION));
            return form == normalization(measure)
                    ? named
                    : Xml.put(named, forms.withAttribute(measure.word, form.toString()), NORMALIZATION);
        });
    }

    /**
     * The size of content here; empty under a profile that is not a standard one. An XLIFF 2 file that names no profile
     * restricts nothing, so that gives none either.
     */
    public OptionalLong measure(Measure measure, Content content) {
        String usual = host.file().isEmpty() || host.version().isVersion1() ? measure.usualProfile : "";
        String profile = profile(measure).orElse(usual);
        boolean fits = profile.equals(Measure.SIZE.usualProfile) == (measure == Measure.SIZE);
        long size = fits
                ? TextSizes.of(content.text(), profile, normalization(measure).toString())
                : -1;
        long codes = content.codes().stream().mapToLong(measure::weightOf).sum();
        return size < 0
                ? OptionalLong.empty()
                : OptionalLong.of(size + codes + measure.weightIn(host.node().attributes()));
    }

    /** Whether content keeps to this node's own limits, as far as it can be measured. */
    public boolean allows(Content content) {
        for (Measure each : Measure.values()) {
            Optional<SizeLimit> limit = limit(each);
            if (limit.isPresent() && !measure(each, content).stream().allMatch(limit.get()::allows)) {
                return false;
            }
        }
        return true;
    }

    private Optional<XmlElement> profiles() {
        return host.file()
                .flatMap(file -> new Host(file)
                        .elements(XliffModule.SIZE_RESTRICTION, PROFILES).stream()
                                .findFirst());
    }
}
