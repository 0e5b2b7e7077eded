package dev.weft.formats.filter.po;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.text.PluralForms;
import dev.weft.xliff.xml.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The messages of a catalogue. Each comes and goes with its comments, as with {@code msgmerge}. */
final class PoOutline extends Outline {
    private static final Pattern FIELD = Pattern.compile("(?m)^(msg\\S++ )(\".*\"(?:\\R\".*\")*+)$");

    private static final Pattern REFERENCE = Pattern.compile("(?m)^#:.*+\\R");

    private final TextPart part;
    private final @Nullable Entry header;
    private final Map<Integer, Entry> byOffset = new HashMap<>();
    private final boolean wraps;
    private @Nullable Map<String, Entry> obsolete;

    PoOutline(TextPart part, List<Entry> entries) {
        super(
                part.text(),
                rootOfLines(part.text(), entries.stream().map(PoOutline::keyed).toList()));
        this.part = part;
        header = entries.stream().filter(Entry::isHeader).findFirst().orElse(null);
        for (Entry entry : entries) {
            byOffset.put(entry.first, entry);
            if (entry.plural != null) {
                entry.translations.forEach(field -> byOffset.put(field.start(), entry));
            }
        }
        wraps = PoStrings.wraps(text);
    }

    private static KeyedEntry keyed(Entry entry) {
        List<Entry.KeywordLine> fields = entry.translations;
        if (entry.plural == null) {
            KeyedEntry message = KeyedEntry.value(
                    entry.key(),
                    entry.whole(),
                    fields.get(0).strings(),
                    fields.get(0).value());
            return entry.isHeader() ? message.asPinned() : message;
        }
        return KeyedEntry.group(
                        entry.key(),
                        entry.whole(),
                        IntStream.range(0, fields.size())
                                .mapToObj(i -> KeyedEntry.value(
                                        Integer.toString(i),
                                        new Span(
                                                fields.get(i).start(),
                                                fields.get(i).strings().end()),
                                        fields.get(i).strings(),
                                        fields.get(i).value()))
                                .toList())
                .asWhole();
    }

    @Override
    public boolean isBilingual() {
        return true;
    }

    @Override
    public Optional<String> language() {
        return Optional.of(Header.field(header, "Language").replaceFirst("@.*", ""))
                .filter(tag -> !tag.isEmpty() && !tag.equals("LANGUAGE"));
    }

    @Override
    protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
        requireSameRule(entry(own), from);
        int keyword = own.value().start() - Lines.start(text, own.value().start());
        return List.of(Splice.of(own.value(), PoStrings.spell(theirs.text(), keyword, wraps, newline)));
    }

    /** gettext refuses a message that is there twice, also if one is obsolete. */
    @Override
    protected List<Splice> makeRoomFor(KeyedEntry theirs, Outline from) {
        Entry added = ((PoOutline) from).entry(theirs);
        if (added.isTranslated()) {
            requireSameRule(added, from);
        }
        if (obsolete == null) {
            obsolete = PoReader.obsolete(part).stream()
                    .collect(Collectors.toMap(Entry::key, entry -> entry, (first, second) -> second));
        }
        Entry former = obsolete.remove(added.key());
        if (former == null) {
            return List.of();
        }
        if (former.isTranslated() && !added.isTranslated() && !former.isFuzzy()) {
            throw new Refusal("the file has an obsolete translation of it; extract with that file as the translations");
        }
        int end = Lines.next(text, former.whole().end());
        return List.of(new Splice(
                Lines.start(text, former.first),
                text.substring(end, Lines.end(text, end)).isBlank() ? Lines.next(text, end) : end,
                ""));
    }

    @Override
    protected List<Splice> refresh(KeyedEntry own, KeyedEntry theirs, Outline from, boolean takesText) {
        Entry entry = entry(own);
        if (!takesText || own.whole().start() != entry.first) {
            return List.of();
        }
        return entry.marking(text, ((PoOutline) from).entry(theirs).isFuzzy());
    }

    @Override
    protected String adopt(String entry, Outline from) {
        return wraps == ((PoOutline) from).wraps
                ? entry
                : FIELD.matcher(entry).replaceAll(field -> {
                    String joined = field.group(2)
                            .lines()
                            .map(line -> line.substring(1, line.length() - 1))
                            .collect(Collectors.joining());
                    return Matcher.quoteReplacement(field.group(1)
                            + PoStrings.spell(
                                    Backslashes.decodeC(joined), field.group(1).length(), wraps, newline));
                });
    }

    private void requireSameRule(Entry entry, Outline from) {
        Optional<PluralForms> own = entry.plural == null ? Optional.empty() : rule();
        Optional<PluralForms> theirs = own.isEmpty() ? own : ((PoOutline) from).rule();
        if (theirs.isPresent()
                && (own.get().count() != theirs.get().count()
                        || IntStream.range(0, 200)
                                .anyMatch(n ->
                                        own.get().indexOf(n) != theirs.get().indexOf(n)))) {
            throw new Refusal("the file has another plural rule; extract with that file as the translations");
        }
    }

    private Optional<PluralForms> rule() {
        return Header.parse(Header.field(header, "Plural-Forms"));
    }

    private Entry entry(KeyedEntry keyed) {
        return requireNonNull(byOffset.get(keyed.whole().start()));
    }

    @Override
    protected String essence(KeyedEntry entry) {
        return REFERENCE.matcher(super.essence(entry)).replaceAll("");
    }
}
