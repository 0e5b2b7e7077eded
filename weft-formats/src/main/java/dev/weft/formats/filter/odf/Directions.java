package dev.weft.formats.filter.odf;

import dev.weft.formats.spi.Template;
import dev.weft.formats.support.places.Places;
import dev.weft.formats.support.styled.DirectionChange;
import dev.weft.xliff.xml.XmlElement;
import java.util.Objects;
import java.util.stream.Stream;

/** Plans the edits that turn a style to the target's direction. */
final class Directions {
    private final Places places;
    private final DirectionChange direction;

    /** An automatic style without a parent takes what it lacks from the shape that it is used in. */
    private final boolean automatic;

    Directions(Places places, XmlElement section) {
        this.places = places;
        automatic = section.localName().equals("automatic-styles");
        direction = DirectionChange.of(places.part().document());
    }

    void visit(XmlElement style) {
        for (XmlElement properties : style.elements()) {
            switch (Odf.name(properties)) {
                case "style:paragraph-properties" -> {
                    writingMode(properties, true);
                    alignment(properties, style);
                }
                case "style:table-properties", "style:page-layout-properties", "style:section-properties" ->
                    writingMode(properties, true);
                case "style:graphic-properties", "style:table-cell-properties" -> writingMode(properties, false);
                default -> {}
            }
        }
        if (isRoot(style) && style.element(Odf.STYLE, "paragraph-properties") == null) {
            XmlElement next = Stream.of("text-properties", "map")
                    .flatMap(name -> style.elements(Odf.STYLE, name).stream())
                    .findFirst()
                    .orElse(null);
            String added = "<%sparagraph-properties %<swriting-mode=\"rl-tb\"%s/>"
                    .formatted(Odf.prefix(style), firstAlignment(style));
            places.part()
                    .insert(
                            next == null ? style.contentEnd() : next.start(),
                            direction.when(),
                            Template.literal(added));
        }
    }

    /** Whether a style must say the direction itself, because it inherits none. */
    private boolean isRoot(XmlElement style) {
        boolean inherits = automatic || style.attribute(Odf.STYLE, "parent-style-name") != null;
        return direction.toRightToLeft() && !inherits && !style.prefix().isEmpty() && Odf.holdsText(style);
    }

    /** A cell without an alignment is aligned by its content. */
    private static String firstAlignment(XmlElement style) {
        boolean isCell = "table-cell".equals(style.attribute(Odf.STYLE, "family"));
        return isCell || !Odf.FO.equals(style.namespaceOf("fo")) ? "" : " fo:text-align=\"right\"";
    }

    /** LibreOffice takes start as left whatever the direction, so only left and right mean the same everywhere. */
    private void alignment(XmlElement properties, XmlElement style) {
        switch (Objects.requireNonNullElse(properties.attribute(Odf.FO, "text-align"), "")) {
            case "start", "left" -> places.change(properties, Odf.FO, "text-align", direction.when(), "right");
            case "end", "right" -> places.change(properties, Odf.FO, "text-align", direction.when(), "left");
            case "" -> {
                if (isRoot(style)) {
                    places.add(properties, direction.when(), Template.literal(firstAlignment(style)));
                }
            }
            default -> {}
        }
    }

    private void writingMode(XmlElement properties, boolean adds) {
        String mode = properties.attribute(Odf.STYLE, "writing-mode");
        if (mode == null
                && adds
                && direction.toRightToLeft()
                && !properties.prefix().isEmpty()) {
            places.add(
                    properties,
                    direction.when(),
                    Template.literal(" " + Odf.prefix(properties) + "writing-mode=\"rl-tb\""));
        } else if (mode != null && (mode.startsWith(direction.to("rl", "lr")) || (adds && mode.equals("page")))) {
            places.change(properties, Odf.STYLE, "writing-mode", direction.when(), direction.to("lr-tb", "rl-tb"));
        }
    }
}
