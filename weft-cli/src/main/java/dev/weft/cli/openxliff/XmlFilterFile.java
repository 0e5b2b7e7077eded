package dev.weft.cli.openxliff;

import dev.weft.cli.shell.UsageException;
import dev.weft.formats.Extractor;
import dev.weft.formats.options.XmlOptions;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a {@code config_ROOT.xml} into the options of XML. It must stay open during the extraction. */
final class XmlFilterFile implements Closeable {
    private final Extractor.Builder builder;
    private @Nullable Path rules;

    XmlFilterFile(Extractor.Builder builder) {
        this.builder = builder;
    }

    /** Applies the folder's filter for the document's root, and gives what the user should know. */
    List<String> apply(Path folder, Path document) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new UsageException("there is no folder " + folder + " for -xmlfilter.");
        }
        List<Path> names;
        try (InputStream in = Files.newInputStream(document)) {
            XmlReader reader = XmlReader.of(in);
            reader.next();
            XmlElement root = reader.enter();
            // A root with a prefix has the filter of that prefix.
            names = Stream.of(
                            root.qualifiedName().replaceFirst(":.*", ""),
                            root.qualifiedName().replace(':', '_'),
                            root.localName())
                    .map(name -> folder.resolve("config_" + name + ".xml"))
                    .toList();
        } catch (InputException notXml) {
            return List.of();
        }
        Optional<Path> filter = names.stream().filter(Files::isRegularFile).findFirst();
        if (filter.isEmpty()) {
            return List.of("there is no " + names.get(0) + ", so Weft's own rules apply");
        }
        apply(tags(filter.get()));
        return List.of();
    }

    private static List<XmlElement> tags(Path filter) throws IOException {
        try (InputStream in = Files.newInputStream(filter)) {
            XmlReader reader = XmlReader.of(in);
            reader.next();
            XmlElement root = reader.element();
            if (!root.is("", "ini-file")) {
                throw new InputException("bad-filter", root.position(), "the root is not <ini-file>");
            }
            List<XmlElement> tags = root.elements("", "tag");
            for (XmlElement tag : tags) {
                if (!name(tag).matches("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.:-]*")
                        || !role(tag).matches("segment|inline|ignore")) {
                    throw new InputException(
                            "bad-filter",
                            tag.position(),
                            "a <tag> needs an element's name, and a hard-break of segment, inline or ignore");
                }
            }
            return tags;
        } catch (InputException e) {
            throw new UsageException(e.problem().format(filter.toString()));
        }
    }

    private void apply(List<XmlElement> tags) throws IOException {
        List<String> attributes = new ArrayList<>();
        StringBuilder preserved = new StringBuilder();
        for (XmlElement tag : tags) {
            Stream.of(Objects.requireNonNullElse(tag.attribute("attributes"), "")
                            .split(";", -1))
                    .filter(attribute -> !attribute.isBlank())
                    .forEach(attribute -> attributes.add(name(tag) + "@" + attribute.strip()));
            if ("yes".equals(tag.attribute("keep-format"))) {
                preserved.append("<preserveSpaceRule space='preserve' selector=\"//*[name()='" + name(tag) + "']\"/>");
            }
        }
        builder.option(XmlOptions.BUILT_IN_RULES, XmlOptions.BuiltInRules.NONE)
                .option(XmlOptions.BLOCK, names(tags, "segment"))
                .option(XmlOptions.INLINE, names(tags, "inline"))
                .option(XmlOptions.SKIP, names(tags, "ignore"))
                .option(XmlOptions.ATTRIBUTES, attributes);
        // White space has no option of its own, and rules come only from files.
        if (!preserved.isEmpty()) {
            rules = Files.createTempFile("weft-rules", ".xml");
            Files.writeString(
                    rules, "<rules xmlns='http://www.w3.org/2005/11/its' version='2.0'>" + preserved + "</rules>");
            builder.option(XmlOptions.RULES, Optional.of(rules));
        }
    }

    private static List<String> names(List<XmlElement> tags, String role) {
        return tags.stream()
                .filter(tag -> role(tag).equals(role))
                .map(XmlFilterFile::name)
                .toList();
    }

    private static String name(XmlElement tag) {
        return tag.text().strip();
    }

    /** Older filter files say yes and no. */
    private static String role(XmlElement tag) {
        String role = Objects.requireNonNullElse(tag.attribute("hard-break"), "inline");
        return switch (role) {
            case "yes" -> "segment";
            case "no" -> "inline";
            default -> role;
        };
    }

    @Override
    public void close() throws IOException {
        if (rules != null) {
            Files.delete(rules);
        }
    }
}
