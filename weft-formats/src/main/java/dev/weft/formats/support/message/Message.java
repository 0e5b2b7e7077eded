package dev.weft.formats.support.message;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.html.HtmlElements;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.text.Variable;
import dev.weft.text.VariableStyle;
import dev.weft.text.Variables;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One string without choices, read as text, variables and tags. */
final class Message {
    private static final Pattern BARE_MARKUP = Pattern.compile("&(?![#\\w]+;)|<");

    /**
     * What is read as markup in the strings of a file.
     *
     * @param own the user's pattern
     */
    record Markup(boolean isRead, @Nullable Pattern own, boolean hasRoles) {
        static final Markup NONE = new Markup(false, null, false);
    }

    private static final Pattern ANGULAR_ID = Pattern.compile("(?s)(?:<x.*?\\sid|<ph.*?\\sequiv)=[\"']([^\"']*+)");
    private static final Pattern ANGULAR_TEXT = Pattern.compile("\\s(?:equiv-text|disp)=\"([^\"]++)");
    private static final Variables PRINTF = Variables.of(Set.of(VariableStyle.PRINTF));

    final String raw;
    final Placeholders placeholders;
    private final Dialect dialect;
    private final boolean inPlural;
    private final Markup markup;

    /** The argument of the syntax that escapes the text as HTML, or null if it is none. */
    private final @Nullable String html;

    Message(String raw, Dialect dialect, boolean inPlural, Markup markup) {
        this(raw, dialect, inPlural, markup, null);
    }

    private Message(String raw, Dialect dialect, boolean inPlural, Markup markup, @Nullable Message source) {
        this.raw = raw;
        this.dialect = dialect;
        this.inPlural = inPlural;
        this.markup = markup;
        boolean hasTags = markup.isRead() && dialect != Dialect.ANGULAR;
        placeholders = hasTags ? Placeholders.find(raw, markup.own(), markup.hasRoles()) : Placeholders.NONE;
        html = source != null ? source.html : hasTags ? htmlFlags() : null;
    }

    /** A translation of this string, which is read as this is. */
    Message translation(String translated) {
        return new Message(translated, dialect, inPlural, markup, this);
    }

    Dialect dialect() {
        return dialect;
    }

    /** Tells a slot how to write the translator's text back into such a string. */
    void setQuoting(Slot slot) {
        if (html != null) {
            slot.quoting(HtmlText.TEXT.with(html));
        }
        if (dialect == Dialect.ANGULAR) {
            slot.quoting(Syntaxes.XML_TEXT);
        }
        if (dialect != Dialect.PLAIN) {
            slot.quoting(dialect.quoting(inPlural));
        }
    }

    /** Reports the content. {@code finish} may change the mark of each start tag. */
    void report(Inlines into, BiFunction<HtmlToken, Mark, Mark> finish) {
        int from = 0;
        for (int i = 0; i < placeholders.tags.size(); i++) {
            HtmlToken tag = placeholders.tags.get(i);
            reportText(raw.substring(from, tag.start()), into);
            from = tag.end();
            String spelled = raw.substring(tag.start(), tag.end());
            int partner = placeholders.partners[i];
            if (partner >= 0 && partner < i) {
                into.close(Template.literal(spelled));
                continue;
            }
            Mark mark = finish.apply(tag, mark(tag, spelled, partner < 0 ? null : placeholders.tags.get(partner)));
            if (partner >= 0) {
                into.open(mark);
            } else {
                into.mark(mark);
            }
        }
        reportText(raw.substring(from), into);
    }

    private Mark mark(HtmlToken tag, String spelled, @Nullable HtmlToken end) {
        Template start = Template.literal(spelled);
        if (Inflections.isMark(tag)) {
            return Mark.format(start).with(Mark.Trait.TEXT).withDisplay(spelled);
        }
        if (Roles.isRole(tag)) {
            Mark role = end == null ? Mark.object(start).without(Mark.Trait.UNIQUE) : Mark.link(start);
            return role.with(Mark.Trait.TEXT)
                    .withDisplay(end == null ? spelled : spelled + "…" + raw.substring(end.start(), end.end()));
        }
        Mark mark = end != null
                ? HtmlElements.span(tag, start)
                : Placeholders.isBracketed(tag) ? Mark.object(start) : HtmlElements.single(tag, start);
        // A %s in an attribute takes its turn like one in the text.
        boolean takesTurn =
                dialect == Dialect.PLAIN && PRINTF.find(spelled).stream().anyMatch(Variable::ordered);
        return (takesTurn ? inTurn(mark).with(Mark.Trait.REQUIRED) : mark)
                .with(Mark.Trait.TEXT)
                .withDisplay(spelled);
    }

    private void reportText(String text, Inlines into) {
        boolean hasReferences = html != null || dialect == Dialect.ANGULAR;
        dialect.read(
                text,
                inPlural,
                run -> into.text(hasReferences ? HtmlText.decodeStrictly(run) : run),
                argument -> into.mark(argument(argument)));
    }

    private Mark argument(String spelled) {
        if (spelled.startsWith("<")) {
            String id = firstGroup(ANGULAR_ID, spelled).orElse(spelled);
            String shown = firstGroup(ANGULAR_TEXT, spelled)
                    .map(HtmlText::decodeAttribute)
                    .orElse(id);
            return Mark.variable(shown).withMarkup(Template.literal(spelled)).withIdentity(id);
        }
        Mark mark = Mark.variable(spelled);
        if (spelled.equals("@")) {
            return mark.withSubType(ExtractedXliff.STRAY_SIGN).without(Mark.Trait.REQUIRED);
        }
        if (dialect == Dialect.COMPOSITE && "}:!".indexOf(spelled.charAt(1)) >= 0) {
            return inTurn(mark);
        }
        return spelled.startsWith("{")
                ? mark.withIdentity(
                        "{" + spelled.substring(1, spelled.length() - 1).strip() + "}")
                : mark;
    }

    private static Mark inTurn(Mark mark) {
        return mark.with(Mark.Trait.ORDERED).with(Mark.Trait.UNIQUE);
    }

    private static Optional<String> firstGroup(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1)).findFirst();
    }

    /** Where the author left signs bare, or the tags are a framework's, a reference might be shown as it is written. */
    private @Nullable String htmlFlags() {
        boolean hasReferences =
                raw.indexOf('&') >= 0 && !HtmlText.decodeStrictly(raw).equals(raw);
        if (!hasReferences && !placeholders.hasHtml()) {
            return null;
        }
        StringBuilder text = new StringBuilder(raw);
        for (int i = placeholders.tags.size() - 1; i >= 0; i--) {
            text.delete(
                    placeholders.tags.get(i).start(), placeholders.tags.get(i).end());
        }
        boolean sparing = BARE_MARKUP.matcher(text).find() || (dialect == Dialect.ICU && !hasReferences);
        return (sparing ? HtmlText.SPARING : "") + (raw.contains("&nbsp;") ? HtmlText.NAMED_SPACE : "");
    }
}
