package dev.weft.formats.filter.po;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.resource.NumberedForms;
import dev.weft.formats.support.resource.StatedLanguage;
import dev.weft.formats.support.strings.KnownStrings;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.text.Encodings;
import dev.weft.text.PluralForm;
import dev.weft.text.PluralForms;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.xml.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The entry without a source. It says a catalogue's language, charset and plural rule, and gets those it lacks. */
final class Header {
    static final Pattern CHARSET = Pattern.compile("(?i)Content-Type:[^\\r\\n]*?charset=([\\w.:-]+)");

    /** The key under which a file of translations offers its rule. No message can have it. */
    private static final String RULE = "\0Plural-Forms";

    private final TextPart part;
    private final @Nullable Entry entry;
    private final String newline;
    private final boolean isTemplate;
    private final Optional<PluralForms> rule;
    private final List<PluralForm> forms;

    Header(TextPart part, List<Entry> entries) {
        this.part = part;
        Document document = part.document();
        newline = Lines.newline(part.text());
        entry = entries.stream().filter(Entry::isHeader).findFirst().orElse(null);
        String stated = field("Language");
        isTemplate = StatedLanguage.isTemplate(
                        document,
                        (stated.isEmpty() && isInSourceLanguage(document, entries))
                                ? document.sourceLanguage()
                                : stated)
                || (entries.stream().noneMatch(other -> !other.isHeader() && other.isTranslated())
                        && (!LanguageTags.isWellFormed(LanguageTags.normalize(stated))
                                || stated.equals("LANGUAGE")
                                || stated.equalsIgnoreCase(document.sourceLanguage())));
        if (!isTemplate && !stated.equals("LANGUAGE")) {
            document.statesLanguages(null, stated.replaceFirst("@.*", ""));
        }
        Optional<PluralForms> own = parse(field("Plural-Forms"));
        KnownStrings known = StringPart.of(part).known();
        if (known.isBeingRead()) {
            known.offer(RULE, new KnownStrings.Known(field("Plural-Forms"), false));
        }
        Optional<PluralForms> ofTranslations = Optional.ofNullable(known.take(RULE))
                .map(KnownStrings.Known::text)
                .flatMap(Header::parse);
        List<Entry> plurals =
                entries.stream().filter(other -> other.plural != null).toList();
        Optional<PluralForms> customary = own.isPresent() && !isTemplate
                ? Optional.empty()
                : ofTranslations
                        .or(() -> document.targetLanguage().flatMap(PluralForms::forGettext))
                        .filter(found -> isTemplate
                                || plurals.stream()
                                        .allMatch(other ->
                                                !other.isTranslated() || other.translations.size() == found.count()));
        rule = customary.or(() -> own);
        forms = plurals.isEmpty()
                ? List.of()
                : rule.map(found -> found.forms(document.targetLanguage().orElse("und")))
                        .orElse(List.of());
        planEdits(
                isTemplate || stated.isEmpty(),
                customary.filter(
                        found -> !plurals.isEmpty() || !field("Plural-Forms").isEmpty()));
        if (entry != null && isTemplate && entry.isFuzzy()) {
            entry.planMarking(part, When.ALWAYS, false);
        }
    }

    /** Whether the catalogue is in no language, or in the source's, so that what it has are no translations. */
    boolean isTemplate() {
        return isTemplate;
    }

    /** The forms of a plural entry. One whose translations do not fit the rule keeps them all. */
    List<PluralForm> forms(Entry plural) {
        boolean fits = rule.isPresent()
                && (isTemplate || !plural.isTranslated() || plural.translations.size() <= forms.size());
        return fits ? forms : NumberedForms.unknown(plural.translations.size());
    }

    private void planEdits(boolean setsLanguage, Optional<PluralForms> newRule) {
        Template language = Template.computed(Syntaxes.LANGUAGE.with("_"), Template.nothing());
        if (entry == null) {
            // A header is not ours to add, unless the plurals would be wrong without one.
            newRule.ifPresent(found -> part.insert(
                    0,
                    When.ALWAYS,
                    Template.of(Template.literal(String.join(
                            newline,
                            "msgid \"\"",
                            "msgstr \"\"",
                            "\"Content-Type: text/plain; charset=UTF-8\\n\"",
                            "\"Plural-Forms: " + found.header() + "\\n\"",
                            "",
                            "")))));
            return;
        }
        Span strings = entry.translations.get(0).strings();
        Matcher charset = CHARSET.matcher(part.text()).region(strings.start(), strings.end());
        if (charset.find()) {
            boolean isKnown = Encodings.forName(charset.group(1)).isPresent();
            part.replace(
                    charset.start(1),
                    charset.end(1),
                    isKnown || !Lines.isAscii(part.text()) ? When.RECODED : When.ALWAYS,
                    Template.literal("UTF-8"));
        }
        if (setsLanguage) {
            set(strings, "Language", When.HAS_LANGUAGE, language);
        }
        newRule.ifPresent(found -> set(strings, "Plural-Forms", When.ALWAYS, Template.literal(found.header())));
    }

    private void set(Span strings, String name, When condition, Template value) {
        Matcher field = Pattern.compile("(?is)(?<=\"|\\\\n)" + name + ":(.*?)(?:\\\\n|\"$)")
                .matcher(part.text())
                .region(strings.start(), strings.end());
        if (field.find()) {
            part.replace(field.start(1), field.end(1), condition, Template.of(Template.literal(" "), value));
        } else if (part.text().startsWith("\\n\"", strings.end() - 3)) {
            part.insert(
                    strings.end(),
                    condition,
                    Template.of(Template.literal(newline + "\"" + name + ": "), value, Template.literal("\\n\"")));
        }
    }

    private String field(String name) {
        return field(entry, name);
    }

    static String field(@Nullable Entry header, String name) {
        String fields = header == null ? "" : header.translations.get(0).value();
        return fields.lines()
                .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                .map(line -> line.substring(name.length() + 1).strip())
                .findFirst()
                .orElse("");
    }

    static Optional<PluralForms> parse(String header) {
        try {
            return Optional.of(PluralForms.parse(header));
        } catch (IllegalArgumentException aTemplatesPlaceholder) {
            return Optional.empty();
        }
    }

    /** Whether a catalogue that states no language is named after the source's, or mostly repeats its ids. */
    private static boolean isInSourceLanguage(Document document, List<Entry> entries) {
        List<Entry> filled = entries.stream()
                .filter(other -> !other.isHeader() && other.isTranslated())
                .toList();
        return document.name().matches("(?:.*[./_-])?" + Pattern.quote(document.sourceLanguage()) + "\\.po")
                || (filled.size() > 2
                        && 2
                                        * filled.stream()
                                                .filter(other -> other.translations
                                                        .get(0)
                                                        .value()
                                                        .equals(other.source()))
                                                .count()
                                > filled.size());
    }
}
