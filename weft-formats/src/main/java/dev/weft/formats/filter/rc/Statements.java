package dev.weft.formats.filter.rc;

import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.text.VariableStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the strings of a resource script that a user reads, and names each by its resource and its control. */
final class Statements {
    private static final Set<String> RESOURCES = Set.of("DIALOG", "DIALOGEX", "MENU", "MENUEX", "VERSIONINFO");

    private static final Set<String> WITH_TEXT = Set.of(
            "CAPTION",
            "MENUITEM",
            "POPUP",
            "CONTROL",
            "LTEXT",
            "RTEXT",
            "CTEXT",
            "PUSHBUTTON",
            "DEFPUSHBUTTON",
            "PUSHBOX",
            "CHECKBOX",
            "AUTOCHECKBOX",
            "RADIOBUTTON",
            "AUTORADIOBUTTON",
            "GROUPBOX",
            "STATE3",
            "AUTO3STATE");

    private static final Set<String> VERSION_TEXTS =
            Set.of("Comments", "CompanyName", "FileDescription", "LegalCopyright", "LegalTrademarks", "ProductName");

    private final TextPart part;
    private final List<RcToken> tokens;
    private final Messages messages;
    private final KeyFilter keys;
    private String resource = "";
    private boolean inTable;
    private int depth;

    Statements(TextPart part, List<RcToken> tokens) {
        this.part = part;
        this.tokens = tokens;
        messages = new Messages(part, Set.of(VariableStyle.PRINTF, VariableStyle.QT));
        keys = new KeyFilter(part.document());
    }

    void read() {
        for (int i = 0; i < tokens.size(); i++) {
            String keyword = tokens.get(i).keyword();
            if (tokens.get(i).isString()) {
                readString(i);
            } else if (keyword.equals("BEGIN") || keyword.equals("{")) {
                depth++;
            } else if (keyword.equals("END") || keyword.equals("}")) {
                depth = Math.max(0, depth - 1);
                inTable = false;
            } else if (depth == 0 && keyword.equals("STRINGTABLE")) {
                inTable = true;
            } else if (depth == 0
                    && RESOURCES.contains(keyword)
                    && !tokens.get(i).startsLine()) {
                resource = text(i - 1);
            }
        }
    }

    private void readString(int index) {
        String before = index == 0 ? "" : tokens.get(index - 1).keyword();
        if (inTable) {
            add(index, text(before.equals(",") ? index - 2 : index - 1), "");
        } else if (WITH_TEXT.contains(before) && !namesPicture(index)) {
            String id = text(index + 1).equals(",")
                            && text(index + 2).matches("[A-Za-z_]\\w*|[1-9]\\d*")
                            && !before.equals("POPUP")
                    ? text(index + 2)
                    : "";
            // Labels share an id, and a submenu has none.
            String own = before.equals("CAPTION")
                    ? before
                    : id.isEmpty() || id.equals("IDC_STATIC")
                            ? tokens.get(index).text()
                            : id;
            add(index, resource + "." + own, before.toLowerCase(Locale.ROOT));
        } else if (before.equals(",")
                && text(index - 3).equalsIgnoreCase("VALUE")
                && VERSION_TEXTS.contains(text(index - 2))) {
            add(index, resource + "." + text(index - 2), "");
        }
    }

    /** The text of a control may be the name of an icon, or go to a class that is named by its GUID. */
    private boolean namesPicture(int index) {
        for (int i = index + 1; i < tokens.size() && !tokens.get(i).startsLine(); i++) {
            if (text(i).equals("SS_ICON")
                    || text(i).equals("SS_BITMAP")
                    || (tokens.get(i).isString() && text(i).startsWith("{"))) {
                return true;
            }
        }
        return false;
    }

    private void add(int index, String key, String type) {
        RcToken string = tokens.get(index);
        Matcher terminator = Pattern.compile("(?:\\\\0{1,3})*+$")
                .matcher(part.text())
                .region(string.start() + 1, Math.max(string.start() + 1, string.end() - 1));
        String text = string.text().replaceFirst("\0+$", "");
        int end = text.length() < string.text().length() && terminator.find() ? terminator.start() : string.end() - 1;
        int last = index;
        while (last + 1 < tokens.size() && !tokens.get(last + 1).startsLine()) {
            last++;
        }
        String comment = tokens.get(last).comment();
        if (keys.accepts(key) && !text.isEmpty()) {
            Slot slot = messages.slot(key, text, Dialect.PLAIN, messages.prior(key, text))
                    .note(comment);
            (type.isEmpty() ? slot : slot.type(type)).addAt(string.start() + 1, end, RcToken.STRING);
        }
    }

    private String text(int index) {
        return index < 0 || index >= tokens.size() ? "" : tokens.get(index).text();
    }
}
