package dev.weft.formats.filter.qt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.PriorTranslation;
import dev.weft.formats.support.resource.Completion;
import dev.weft.formats.support.resource.NumberedForms;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.text.PluralForm;
import dev.weft.text.PluralForms;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One {@code <message>}: its slots, and what a merge does to its translation. */
final class QtMessage {
    private final TextPart part;
    private final Messages messages;
    private final String context;
    private final XmlElement message;
    private final @Nullable XmlElement translation;
    private final String type;
    private final String key;
    private final boolean isTemplate;
    private final Completion completion = new Completion();

    /** What a template has in place of a translation is the wording of the source. */
    QtMessage(Messages messages, String context, XmlElement message, boolean isTemplate) {
        part = messages.part();
        this.isTemplate = isTemplate;
        key = key(context, message);
        this.messages = messages;
        this.context = context;
        this.message = message;
        translation = message.element(message.namespace(), "translation");
        type = translation == null ? "" : requireNonNullElse(translation.attribute("type"), "");
    }

    static String key(String context, XmlElement message) {
        String comment = QtText.of(message, "comment");
        String id = XmlSource.value(message, "id");
        return id.isEmpty()
                ? context + "|" + QtText.of(message, "source") + (comment.isEmpty() ? "" : "|" + comment)
                : id;
    }

    void add() {
        if (type.equals("obsolete")
                || type.equals("vanished")
                || QtText.of(message, "source").isBlank()) {
            return;
        }
        List<XmlElement> existing =
                translation == null ? List.of() : translation.elements(translation.namespace(), "numerusform");
        if (isTemplate) {
            addNew();
        } else if (!existing.isEmpty()) {
            addForms(existing);
        } else if (translation != null && (!counts() || !QtText.of(translation).isBlank())) {
            addVariants(translation, null, slot -> {});
        } else {
            addNew();
        }
        if (translation != null && !completion.isEmpty()) {
            planType(translation);
        }
    }

    private boolean counts() {
        return "yes".equals(message.attribute("numerus"));
    }

    private void addNew() {
        String lead = Lines.lead(
                part.text(), (translation == null ? message.elements().get(0) : translation).start());
        Template content = counts()
                ? Template.of(
                        newForms(forms(List.of()), NumberedForms.start(), lead.isEmpty() ? "" : lead + "    "),
                        Template.literal(lead))
                : translated(slot("", "", null).add());
        if (translation != null) {
            XmlValues.setContent(
                    part,
                    translation,
                    isTemplate && !completion.isEmpty() ? When.ALWAYS : completion.changed(),
                    content);
            return;
        }
        List<XmlElement> before = message.elements().stream()
                .filter(child -> !child.localName().matches("userdata|extra-.*"))
                .toList();
        part.insert(
                before.get(before.size() - 1).end(),
                completion.changed(),
                Template.of(
                        Template.literal(lead + "<translation"),
                        Template.when(completion.unfinished(), Template.literal(" type=\"unfinished\"")),
                        Template.literal(">"),
                        content,
                        Template.literal("</translation>")));
    }

    private void addForms(List<XmlElement> existing) {
        List<PluralForm> wanted = forms(existing);
        Forms forms = NumberedForms.start();
        int shared = Math.min(wanted.size(), existing.size());
        for (PluralForm form : wanted.subList(0, shared)) {
            addVariants(existing.get(form.index()), form, slot -> asForm(slot, forms, form));
        }
        XmlElement last = existing.get(existing.size() - 1);
        Template more = newForms(wanted.subList(shared, wanted.size()), forms, Lines.lead(part.text(), last.start()));
        if (wanted.size() != existing.size()) {
            part.replace(existing.get(shared - 1).end(), last.end(), completion.changed(), more);
        }
    }

    /** The forms of the target language, and any further ones that have a translation. */
    private List<PluralForm> forms(List<XmlElement> existing) {
        List<PluralForm> forms = new ArrayList<>(part.document()
                .targetLanguage()
                .map(tag -> PluralForms.forQt(tag).forms(tag))
                .orElseGet(() -> NumberedForms.unknown(existing.isEmpty() ? 2 : existing.size())));
        while (existing.stream()
                        .skip(forms.size())
                        .anyMatch(form -> !QtText.of(form).isEmpty())
                || messages.known().has(NumberedForms.key(key, forms.size()))) {
            forms.add(new PluralForm(forms.size(), "form" + forms.size(), List.of()));
        }
        return forms;
    }

    private Template newForms(List<PluralForm> wanted, Forms forms, String lead) {
        List<Template> elements = new ArrayList<>();
        for (PluralForm form : wanted) {
            elements.add(Template.of(
                    Template.literal(lead + "<numerusform>"),
                    translated(asForm(slot("", "", form), forms, form).add()),
                    Template.literal("</numerusform>")));
        }
        return Template.of(elements);
    }

    private static Slot asForm(Slot slot, Forms forms, PluralForm form) {
        return NumberedForms.describe(
                form.samples().size() == 1 ? slot.optional("%n").optional("%Ln") : slot, forms, form);
    }

    /** Adds an element's text, or each of its variants. The longest stands for the form. */
    private void addVariants(XmlElement holder, @Nullable PluralForm form, Consumer<Slot> describe) {
        List<XmlElement> variants = holder.elements(holder.namespace(), "lengthvariant");
        List<XmlElement> places = variants.isEmpty() ? List.of(holder) : variants;
        for (int i = 0; i < places.size(); i++) {
            XmlElement place = places.get(i);
            String existing = QtText.of(place);
            Slot slot = slot(existing, i == 0 ? "" : "|variant " + (i + 1), form);
            if (i == 0) {
                describe.accept(slot);
            } else {
                slot.note(
                        "context",
                        "Length variant " + (i + 1) + " of " + places.size() + ": shorter than the one before");
            }
            slot.add().ifPresent(handle -> {
                completion.add(handle, !existing.isEmpty() && type.isEmpty());
                XmlValues.setContent(
                        part,
                        place,
                        When.changed(handle),
                        Template.translation(
                                handle, QtText.TEXT, Template.copy(place.contentStart(), place.contentEnd())));
            });
        }
    }

    private Template translated(Optional<Handle> handle) {
        handle.ifPresent(added -> completion.add(added, false));
        return handle.map(added -> Template.translation(added, QtText.TEXT, Template.nothing()))
                .orElse(Template.nothing());
    }

    private void planType(XmlElement element) {
        Span value = element.valueSpan("", "type");
        if (value == null) {
            part.insert(
                    element.start() + 1 + element.qualifiedName().length(),
                    isTemplate ? When.not(completion.finished()) : completion.unfinished(),
                    Template.literal(" type=\"unfinished\""));
        } else {
            part.replace(
                    part.text().lastIndexOf("type", value.start() - 1) - 1,
                    value.end() + 1,
                    completion.finished(),
                    Template.nothing());
        }
    }

    private String source(@Nullable PluralForm form) {
        List<XmlElement> forms =
                translation == null ? List.of() : translation.elements(translation.namespace(), "numerusform");
        XmlElement own = forms.isEmpty()
                ? translation
                : forms.get(form != null && form.samples().equals(List.of(1)) ? 0 : forms.size() - 1);
        boolean hasWording = isTemplate
                && type.isEmpty()
                && own != null
                && own.elements().isEmpty()
                && !own.text().isBlank();
        return hasWording ? QtText.of(requireNonNull(own)) : QtText.of(message, "source");
    }

    private Slot slot(String existing, String suffix, @Nullable PluralForm form) {
        String comment = QtText.of(message, "comment");
        PriorTranslation prior = messages.prior(
                (form == null ? key : NumberedForms.key(key, form.index())) + suffix,
                existing,
                type.equals("unfinished"));
        Slot slot = messages.slot(key + suffix, source(form), Dialect.PLAIN, prior)
                .note("context", comment)
                .note(QtText.of(message, "extracomment"))
                .note("translator", QtText.of(message, "translatorcomment"));
        slot.note(
                "location",
                message.elements(message.namespace(), "location").stream()
                        .filter(location -> location.attribute("filename") != null)
                        .map(location -> location.attribute("filename")
                                + (location.attribute("line") == null ? "" : ":" + location.attribute("line")))
                        .collect(Collectors.joining(" ")));
        return context.isEmpty() ? slot : slot.group(context);
    }
}
