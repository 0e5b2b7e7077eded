package dev.weft.formats.filter.mif;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.styled.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The font and the conditions that hold at a place in a paragraph. */
final class Formatting {
    /** Kerning, spread, and what follows from other properties. */
    private static final Set<String> UNSEEN =
            Set.of("FDX", "FDW", "FPairKern", "FLanguage", "FLocked", "FEncoding", "FPlatformName", "FPostScriptName");

    private final boolean fontChanges;
    private final boolean conditionChanges;
    private final List<Statement> fonts = new ArrayList<>();
    private @Nullable Statement condition;
    private @Nullable Style style;

    /** Takes the statements that a translation replaces. */
    Formatting(List<Statement> body) {
        fontChanges = body.stream().anyMatch(statement -> statement.name.equals("Font"));
        conditionChanges = body.stream().anyMatch(statement -> statement.name.endsWith("onditional"));
    }

    /** Follows a statement, and says whether it is one of formatting. */
    boolean take(Statement statement) {
        switch (statement.name) {
            case "Font" -> {
                // A tag starts afresh. Without one, a font changes that before it.
                if (statement.all("FTag").findAny().isPresent()) {
                    fonts.clear();
                }
                fonts.add(statement);
            }
            case "Conditional" -> condition = statement;
            case "Unconditional" -> condition = null;
            default -> {
                return false;
            }
        }
        style = null;
        return true;
    }

    Style style() {
        if (style == null) {
            style = current();
        }
        return style;
    }

    private Style current() {
        Map<String, String> seen = new TreeMap<>();
        Map<String, String> unseen = new TreeMap<>();
        List<Template> start = new ArrayList<>();
        if (fontChanges
                && (fonts.isEmpty() || fonts.get(0).all("FTag").findAny().isEmpty())) {
            start.add(Template.literal("<Font <FTag `'> <FLocked No> >"));
        }
        for (Statement font : fontChanges ? fonts : List.<Statement>of()) {
            start.add(font.copy());
            font.children.forEach(each -> (UNSEEN.contains(each.name) ? unseen : seen).put(each.name, each.value()));
        }
        seen.remove("FTag", "");
        Style.Effect effect = Stream.of("FTag", "FUnderlining", "FStrike").anyMatch(seen::containsKey)
                ? Style.Effect.SPACES
                : Style.Effect.LETTERS;
        String display = Stream.of("FTag", "FWeight", "FAngle")
                .flatMap(name -> Stream.ofNullable(seen.get(name)))
                .filter(value -> !value.equals("Regular"))
                .findFirst()
                .orElse("format")
                .toLowerCase(Locale.ROOT);
        if (conditionChanges && condition != null) {
            start.add(condition.copy());
            display = condition.all("InCondition").map(Statement::value).collect(Collectors.joining(", "));
            seen.put("Conditional", display);
            effect = Style.Effect.CONDITION;
        } else if (conditionChanges) {
            start.add(Template.literal("<Unconditional >"));
        }
        return Style.of(
                seen.toString(),
                unseen.toString(),
                new Wrapper(Template.of(start), Template.nothing()),
                display,
                effect);
    }
}
