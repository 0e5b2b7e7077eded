package dev.weft.formats.filter.xliff;

import static dev.weft.formats.support.message.Dialect.ANGULAR;

import dev.weft.formats.options.StringOptions;
import dev.weft.formats.options.XliffOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.markup.Cdata;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.PriorTranslation;
import dev.weft.formats.support.strings.KnownStrings;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.formats.support.strings.StringSlot;
import dev.weft.text.VariableStyle;
import dev.weft.text.Variables;
import dev.weft.text.shared.IcuMessages;
import dev.weft.xliff.State;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlText;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Makes the slots of a source and its target, in either generation of XLIFF. */
final class Pairs {
    /** The slots of a pair, and the content that its target has after a merge. */
    record Placed(List<Handle> slots, Template content) {
        When isChanged() {
            return When.changed(slots);
        }
    }

    /** What goes with a pair into each of its slots. Its key finds its translation in another file. */
    record About(String key, Status status, boolean locked, Consumer<Slot> describe) {}

    private static final Pattern NUMBERED_OR_NAMED = Pattern.compile("\\{\\d{1,3}}|%[A-Za-z_]\\w*+%|%\\d++\\$[sd@]");

    final TextPart part;
    final Dialect dialect;

    /** Whether the file is "translated" into its source language, so that its targets are the wording of the source. */
    final boolean isTemplate;

    private final @Nullable String group;
    private final StringOptions.Choice html;
    private final Variables variables;
    private @Nullable Messages messages;
    private final Set<Handle> forms = new HashSet<>();

    Pairs(TextPart part, Dialect dialect, @Nullable String group, boolean isTemplate) {
        this.part = part;
        this.isTemplate = isTemplate;
        this.dialect = dialect;
        this.group = group;
        Document document = part.document();
        html = document.option(XliffOptions.HTML);
        Variables styles =
                document.option(StringOptions.VARIABLES).map(Variables::of).orElseGet(this::usualVariables);
        variables = document.option(StringOptions.VARIABLE_PATTERN)
                .map(styles::withPattern)
                .orElse(styles);
    }

    /** A new target beside a source, from which it takes its prefix, its namespaces and its white space. */
    static Template newTarget(XmlElement source, Template attributes, Template content) {
        String name = source.prefix().isEmpty() ? "target" : source.prefix() + ":target";
        StringBuilder tag = new StringBuilder("<" + name);
        source.declarations().forEach((prefix, namespace) -> {
            tag.append(prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix).append("=\"");
            XmlChars.appendAttribute(tag, namespace, '"');
            tag.append('"');
        });
        String space = source.attribute(XMLConstants.XML_NS_URI, "space");
        if ("preserve".equals(space) || "default".equals(space)) {
            tag.append(" xml:space=\"").append(space).append('"');
        }
        return Template.of(
                Template.literal(tag.toString()),
                attributes,
                Template.literal(">"),
                content,
                Template.literal("</" + name + ">"));
    }

    /** It is empty if a merge has nothing to write: there is no text, or it is locked. */
    Optional<Placed> add(XmlElement original, @Nullable XmlElement target, Codes codes, About about) {
        XmlElement own =
                target == null || (target.text().isBlank() && (target.elements().isEmpty() || !isTemplate))
                        ? null
                        : target;
        XmlElement source = isTemplate && own != null ? own : original;
        XmlElement translated = isTemplate ? null : own;
        Template old = target == null ? Template.nothing() : Tags.content(target);
        Optional<Messages.Added> cases = addCases(source, translated, about);
        if (cases.isPresent()) {
            forms.addAll(cases.get().slots());
            return about.locked()
                    ? Optional.empty()
                    : cases.map(added -> new Placed(
                            added.slots(),
                            Template.translation(
                                    added.whole(),
                                    source.elements().stream()
                                                    .anyMatch(code ->
                                                            code.localName().equals("ph"))
                                            ? DistinctIds.SYNTAX
                                            : Syntaxes.VERBATIM,
                                    old)));
        }
        boolean isPlain = source.children().stream().allMatch(XmlText.class::isInstance);
        boolean inCdata = isPlain && isCdata(translated == null ? source : translated) && hasNoElements(translated);
        Syntax syntax = inCdata ? Cdata.SECTION : Syntaxes.XML_TEXT;
        List<Handle> slots;
        Handle written;
        // A template's wording does not decide this: a file of its translations has only the key, and must be read
        // alike.
        if (isPlain && hasNoElements(translated) && isHtml(original)) {
            HtmlPair pair = new HtmlPair(part, source.text(), translated == null ? "" : translated.text());
            slots = pair.add(slot -> describe(slot, about), about.status());
            written = slots.isEmpty() ? null : pair.handle();
        } else {
            written = addCoded(source, translated, codes, about).orElse(null);
            slots = written == null ? List.of() : List.of(written);
        }
        return written == null || about.locked()
                ? Optional.empty()
                : Optional.of(new Placed(slots, Template.translation(written, syntax, old)));
    }

    /** Whether the slots of a pair have come as far as a state. */
    When reached(List<Handle> slots, State state) {
        return Status.reached(slots, state, forms);
    }

    /** Angular writes a plural as ICU, with its placeholders as elements. It becomes sentences, if it is sound. */
    private Optional<Messages.Added> addCases(XmlElement source, @Nullable XmlElement target, About about) {
        KnownStrings known = StringPart.of(part).known();
        Status status = about.status();
        if (known.isBeingRead()) {
            // Whether the source has cases cannot be seen here, where it may be only a key.
            if (target != null) {
                known.offer(
                        about.key(),
                        new KnownStrings.Known(
                                hasOnlyPlaceholders(target) ? content(target) : null,
                                needsWork(source, target, status)));
            }
            return Optional.empty();
        }
        if (!IcuMessages.hasChoice(source.text())
                || !hasOnlyPlaceholders(source)
                || (target != null && !hasOnlyPlaceholders(target))) {
            return Optional.empty();
        }
        if (messages == null) {
            messages = new Messages(part, Set.of());
        }
        PriorTranslation prior =
                messages.prior(about.key(), target == null ? "" : content(target), status.state() == State.INITIAL);
        boolean isOnlyInItsSlot = prior.text() == null && known.has(about.key());
        if (isOnlyInItsSlot || !Messages.hasSoundCases(content(source), prior.text(), ANGULAR)) {
            return Optional.empty();
        }
        return messages.addCases(
                about.key(),
                content(source),
                prior.isOwn()
                        ? new PriorTranslation(true, true, prior.text(), status.state(), status.subState())
                        : prior,
                ANGULAR,
                slot -> describe(slot, about));
    }

    private boolean hasOnlyPlaceholders(XmlElement holder) {
        return !content(holder).contains("<!")
                && holder.elements().stream()
                        .allMatch(code -> (code.qualifiedName().equals("x")
                                        || (code.qualifiedName().equals("ph")
                                                && code.attribute("equiv") != null
                                                && code.attribute("dataRef") == null))
                                && code.contentStart() == code.end());
    }

    private String content(XmlElement holder) {
        return Lines.normalize(part.text().substring(holder.contentStart(), holder.contentEnd()));
    }

    private Optional<Handle> addCoded(XmlElement source, @Nullable XmlElement target, Codes codes, About about) {
        Slot slot = describe(part.string(), about);
        if (!IcuMessages.hasChoice(source.text())) {
            slot.variables(variables);
        }
        codes.readSource(source, slot);
        if (target != null) {
            codes.readTarget(
                    target,
                    slot,
                    slot.translation(about.status().state(), about.status().subState()));
        }
        return slot.add();
    }

    private Slot describe(Slot slot, About about) {
        about.describe().accept(StringSlot.of(slot).pairedBy(about.key()).bilingual());
        if (group != null) {
            slot.group(group);
        }
        return about.locked() ? slot.lock() : slot;
    }

    private boolean isHtml(XmlElement source) {
        if (html != StringOptions.Choice.AUTO) {
            return html == StringOptions.Choice.YES;
        }
        return dialect.maker == Dialect.Maker.WPML
                || (dialect.maker == Dialect.Maker.OTHER && isCdata(source) && HtmlPair.hasTags(source.text()));
    }

    private boolean isCdata(XmlElement element) {
        return part.text().startsWith(Cdata.START, element.contentStart())
                || Cdata.only(part.text(), element.contentStart(), element.contentEnd()) != null;
    }

    private static boolean hasNoElements(@Nullable XmlElement target) {
        return target == null || target.children().stream().allMatch(XmlText.class::isInstance);
    }

    /** In a file of unknown make, only what cannot be ordinary text is a variable. */
    private Variables usualVariables() {
        return switch (dialect.maker) {
            case XCODE -> Variables.of(Set.of(VariableStyle.PRINTF, VariableStyle.DOLLAR_BRACE));
            case TRANSLATION_TOOL, WPML -> Variables.of(Set.of());
            case OTHER ->
                part.document().name().contains("+intl-icu")
                        ? Variables.of(Set.of(VariableStyle.BRACE))
                        : Variables.of(Set.of(
                                        VariableStyle.DOUBLE_BRACE,
                                        VariableStyle.DOLLAR_BRACE,
                                        VariableStyle.PERCENT_BRACE))
                                .withPattern(NUMBERED_OR_NAMED);
        };
    }

    /** In XLIFF 2 a segment is initial if it says nothing, and many tools say nothing. */
    private boolean needsWork(XmlElement source, XmlElement target, Status status) {
        return status.state() == State.INITIAL
                && (status.subState() != null
                        || target.attribute("state") != null
                        || content(target).equals(content(source)));
    }
}
