package dev.weft.formats.filter.po;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.text.Encodings;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PO and POT. Translations go into {@code msgstr}, and those that are there come through. */
public final class PoFormat extends SimpleFormat implements KeyedFormat {
    public PoFormat() {
        super("po", "gettext PO and POT", "po", "pot");
    }

    @Override
    public boolean recognizes(Document document) {
        return Pattern.compile("(?m)^msgid \".*\\R(?:\".*\\R){0,20}msgstr ")
                .matcher(document.head())
                .find();
    }

    @Override
    public List<Option<?>> options() {
        return Messages.OPTIONS;
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(PoStrings.MSGSTR), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = text(document);
        List<Entry> entries = new PoReader(part).read();
        EntrySlots slots = new EntrySlots(part, new Header(part, entries));
        entries.stream().filter(entry -> !entry.isHeader()).forEach(slots::add);
        if (StringPart.of(part).known().isBeingRead()) {
            PoReader.obsolete(part).forEach(slots::offer);
        }
    }

    @Override
    public Outline outline(Document document) {
        return new PoOutline(text(document), new PoReader(text(document)).read());
    }

    private static TextPart text(Document document) {
        Matcher charset = Header.CHARSET.matcher(document.head());
        return document.text(
                charset.find() ? Encodings.forName(charset.group(1)).orElse(null) : null, null);
    }
}
