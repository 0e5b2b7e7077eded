package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.options.StringOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.html.HtmlRules;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.formats.support.strings.Numbering;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.formats.support.strings.StringSlot;
import dev.weft.text.Variables;
import dev.weft.xliff.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Makes the slot of one string without cases, and those of its tags' attributes and of its paragraphs. */
final class MessageSlots {
    /** The value of a placeholder's attribute. The argument is its quote. */
    static final Syntax ATTRIBUTE = Syntax.of("message:attribute", MessageSlots::writeAttribute);

    private static final List<String> TEXT_ATTRIBUTES = List.of("name", "title", "alt", "label", "text", "caption");

    /** The signs by which a string may be spelled in more than one way. */
    private static final Pattern MAY_BE_QUOTED = Pattern.compile("[%<&\\[{]");

    private final Variables besideArguments;
    private final List<String> textAttributes;
    private final HtmlRules rules;
    private Numbering numbering = Numbering.NONE;

    MessageSlots(Document document) {
        besideArguments = document.option(StringOptions.VARIABLE_PATTERN)
                .map(Variables.of(Set.of())::withPattern)
                .orElse(Variables.of(Set.of()));
        List<String> chosen = document.option(StringOptions.PLACEHOLDER_ATTRIBUTES);
        textAttributes = chosen.isEmpty() ? TEXT_ATTRIBUTES : chosen;
        rules = new HtmlRules(document);
    }

    void number(Numbering platform) {
        numbering = platform;
    }

    int countTextAttributes(Message message) {
        int count = 0;
        for (HtmlToken tag : message.placeholders.tags) {
            count += textAttributes(tag).size();
        }
        return count;
    }

    /**
     * Starts a string's slot.
     *
     * @param placesTags whether the string is the whole text of the part, so that an attribute can be written where the
     *     sentence around it is not translated
     */
    StringSlot slot(
            StringPart in,
            String key,
            Message message,
            Variables variables,
            PriorTranslation prior,
            boolean placesTags) {
        StringSlot slot = start(in, key, message, variables);
        String translation = prior.text();
        if (prior.isBilingual()) {
            slot.bilingual();
        }
        if (translation == null || placesTags) {
            // The engine pairs such a slot, and each attribute, with the one that the translated file has.
            message.report(slot, (tag, mark) -> withAttributes(in, key, message, variables, tag, mark, placesTags));
            return slot;
        }
        // The translation has attributes of its own, so that its tags stay whole.
        message.report(slot, (tag, mark) -> mark);
        Inlines into = prior.isOwn()
                ? slot.translation(prior.state(), prior.subState())
                : slot.existing(prior.state() == State.INITIAL);
        message.translation(translation).report(into, (tag, mark) -> mark);
        return message.dialect() != Dialect.PLAIN
                        || MAY_BE_QUOTED.matcher(translation).find()
                ? slot.keep(translation)
                : slot;
    }

    /** Hands a string with paragraphs or lists, which is the text of {@code page}, to the HTML format. */
    void addPage(StringPart page, String key, Message message, Variables variables, Consumer<Slot> describe) {
        Map<String, Deque<Mark>> placeholders = new HashMap<>();
        for (HtmlToken tag : message.placeholders.tags) {
            String spelled = message.raw.substring(tag.start(), tag.end());
            if (Placeholders.isBracketed(tag) && !textAttributes(tag).isEmpty()) {
                Mark mark = Mark.variable(spelled).without(Mark.Trait.TEXT);
                placeholders
                        .computeIfAbsent(spelled, same -> new ArrayDeque<>())
                        .add(withAttributes(page, key, message, variables, tag, mark, true));
            }
        }
        Variables inPage = (message.dialect() == Dialect.VUE ? variables.withPattern(Dialect.VUE_LITERAL) : variables)
                .withPattern(Placeholders.BRACKETED);
        page.extractAs("html", slot -> {
            StringSlot.of(slot)
                    .markingVariables(mark -> requireNonNullElse(
                            placeholders
                                    .getOrDefault(mark.display(), new ArrayDeque<>())
                                    .poll(),
                            mark))
                    .key(key)
                    .variables(inPage);
            if (message.dialect() == Dialect.VUE || (message.dialect() == Dialect.JAVA && !message.raw.contains("'"))) {
                slot.quoting(message.dialect().quoting(false));
            }
            describe.accept(slot);
        });
    }

    private StringSlot start(StringPart in, String key, Message message, Variables variables) {
        StringSlot slot = in.string().numbering(message.dialect() == Dialect.COMPOSITE ? Numbering.BRACES : numbering);
        slot.key(key).variables(message.dialect() == Dialect.PLAIN ? variables : besideArguments);
        message.setQuoting(slot);
        return slot;
    }

    private Mark withAttributes(
            StringPart in,
            String key,
            Message message,
            Variables variables,
            HtmlToken tag,
            Mark mark,
            boolean placesTag) {
        List<Template> pieces = new ArrayList<>();
        List<Handle> subFlows = new ArrayList<>();
        StringBuilder identity = new StringBuilder();
        int from = tag.start();
        for (HtmlToken.Attribute attribute : textAttributes(tag)) {
            boolean bracketed = Placeholders.isBracketed(tag);
            Message value = new Message(
                    bracketed ? attribute.raw() : attribute.value(), message.dialect(), false, Message.Markup.NONE);
            Slot slot = start(in, key + "." + attribute.name(), value, variables)
                    .numbering(Numbering.NONE)
                    .type(attribute.name());
            value.report(slot, (inner, same) -> same);
            Optional<Handle> handle = slot.add();
            if (handle.isPresent()) {
                Syntax syntax =
                        bracketed ? ATTRIBUTE.with(attribute.quote()) : HtmlText.attribute(attribute.quote(), false);
                pieces.add(Template.literal(message.raw.substring(from, attribute.start())));
                pieces.add(Template.translation(handle.get(), syntax, Template.literal(attribute.raw())));
                subFlows.add(handle.get());
                identity.append(message.raw, from, attribute.start());
                from = attribute.end();
            }
        }
        pieces.add(Template.literal(message.raw.substring(from, tag.end())));
        if (subFlows.isEmpty()) {
            return mark;
        }
        if (placesTag) {
            in.replace(tag.start(), tag.end(), When.ALWAYS, Template.of(pieces));
        }
        // In an existing translation, the same tag has other text in its attributes.
        identity.append(message.raw, from, tag.end());
        return mark.withMarkup(Template.of(pieces)).withSubFlows(subFlows).withIdentity(identity.toString());
    }

    private List<HtmlToken.Attribute> textAttributes(HtmlToken tag) {
        return Placeholders.isBracketed(tag)
                ? tag.attributes().stream()
                        .filter(attribute -> !attribute.quote().isEmpty() && textAttributes.contains(attribute.name()))
                        .toList()
                : rules.textAttributes(tag);
    }

    private static String writeAttribute(Translation translation) {
        String text = translation.plain();
        if (text.contains(translation.argument()) || text.contains("]")) {
            throw new Refusal(
                    "it has " + translation.argument() + " or ], which would end the placeholder that it stands in");
        }
        return text;
    }
}
