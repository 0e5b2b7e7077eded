package dev.weft.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.xliff.internal.jliff.JliffSource;
import dev.weft.xliff.internal.stream.JliffOutput;
import dev.weft.xliff.internal.stream.Origin;
import dev.weft.xliff.internal.stream.Output;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlAttributes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Units and groups as JLIFF fragments, for a web API. Whole documents are read by {@link Xliff#read} and made by
 * {@link Converter#toJliff()}.
 *
 * <pre>{@code
 * String json = Jliff.toJson(unit);
 * Unit edited = Jliff.readUnit(response);
 * }</pre>
 */
public final class Jliff {
    private Jliff() {}

    /** A unit as JLIFF 2.1 with the root {@code subfiles}, and the languages of the file that it is in. */
    public static String toJson(Unit unit) {
        return fragment(unit, file -> file.add(unit.copy()));
    }

    /** A group, and all that is in it, in the same form. */
    public static String toJson(Group group) {
        return fragment(group, file -> file.add(group.copy()));
    }

    /**
     * Reads JLIFF with any root. A fragment gets the file {@code f1} around it, and bare segments the unit {@code u1}.
     *
     * @throws InputException if it is not JLIFF
     */
    public static XliffDocument read(String json) {
        try {
            XliffDocument document = Xliff.read(new ByteArrayInputStream(json.getBytes(UTF_8)));
            if (!document.isJliff()) {
                throw new InputException("not-xliff", new Position(1, 1), "this is XML, not JLIFF");
            }
            return document;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads JLIFF that holds one unit.
     *
     * @throws InputException if it is not JLIFF, or holds another number of units
     */
    public static Unit readUnit(String json) {
        List<Unit> units = read(json).units();
        if (units.size() != 1) {
            throw new InputException(
                    JliffSource.INVALID, Position.NONE, "expected one unit, but there are " + units.size());
        }
        return units.get(0);
    }

    /** Goes through a document of the node's own version, so that one from XLIFF 1 is converted as its file would be. */
    private static String fragment(XliffNode node, Consumer<XliffFile> fill) {
        Origin origin = Origin.of(node);
        XliffVersion version = origin == null ? XliffVersion.V2_2 : origin.dialect.version();
        XmlAttributes languages = XmlAttributes.NONE
                .with("srcLang", node.sourceLanguage().isEmpty() ? "und" : node.sourceLanguage())
                .with("trgLang", node.targetLanguage().orElse("und"));
        XliffDocument around = new XliffDocument(version, languages);
        fill.accept(around.add(new XliffFile("f1")));
        XliffDocument converted =
                Converter.to(XliffVersion.V2_1).convert(around).documents().get(0);
        if (node.targetLanguage().isEmpty()
                && converted.units().stream().allMatch(unit -> unit.target().isEmpty())) {
            converted.setAttributes(converted.attributes().with("trgLang", null));
        }
        converted.undeclare(Xliff.VERSION_1_ATTRIBUTES);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Output output = new JliffOutput(out, converted, UnaryOperator.identity(), true);
        XliffNode only = converted.files().get(0).children().get(0);
        if (only instanceof Group group) {
            group.walk(output::write);
        } else {
            output.write((Unit) only);
        }
        output.finish();
        return out.toString(UTF_8);
    }
}
