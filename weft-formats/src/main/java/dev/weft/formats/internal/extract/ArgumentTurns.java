package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.ArgumentTurn;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.strings.Numbering;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Works out which argument each variable takes, so that a translation matches its source by argument and not by
 * spelling. In {@code %s has %d} and {@code %2$d at %1$s}, both {@code %d} and {@code %2$d} become "argument 2 as
 * {@code %d}". Where the platform can number arguments, such variables may be reordered and copied.
 */
final class ArgumentTurns {
    private ArgumentTurns() {}

    static void assign(List<Token> source, List<Token> translation, Numbering platform) {
        if (!hasVariableWithTurn(source) && !hasVariableWithTurn(translation)) {
            return;
        }
        List<CodeDraft> own = variables(source);
        List<CodeDraft> theirs = variables(translation);
        // A translation with numbers shows that the platform has them.
        Numbering numbering = Stream.concat(theirs.stream(), own.stream())
                .flatMap(code -> Numbering.parse(code.mark.display()).stream())
                .map(Numbering.Numbered::style)
                .filter(style -> platform == Numbering.NONE && style != Numbering.BRACES)
                .findFirst()
                .orElse(platform);
        // A tag with a variable in an attribute takes a turn too, and has no numbered spelling.
        boolean canNumber = !hasTagWithTurn(source)
                && Stream.concat(own.stream(), theirs.stream())
                        .filter(ArgumentTurns::takesItsTurn)
                        .allMatch(
                                code -> numbering.number(code.mark.display(), 1).isPresent());
        boolean sourceHasTurns = hasVariableWithTurn(source);
        identify(own, canNumber ? numbering : Numbering.NONE, false);
        identify(theirs, canNumber ? numbering : Numbering.NONE, sourceHasTurns);
    }

    private static void identify(List<CodeDraft> variables, Numbering numbering, boolean besideTurns) {
        int turn = 0;
        for (CodeDraft code : variables) {
            String spelled = code.mark.display();
            if (takesItsTurn(code)) {
                Template numbered = numbering
                        .number(spelled, ++turn)
                        .map(text -> replaced(code.mark.markup(), spelled, text))
                        .orElse(null);
                code.turn = new ArgumentTurn(turn, numbered);
                code.mark = code.mark.withIdentity(turn + spelled);
                code.mark = numbered == null
                        ? code.mark
                        : code.mark.without(Mark.Trait.ORDERED).without(Mark.Trait.UNIQUE);
            } else {
                Numbering.parse(spelled).ifPresent(numbered -> {
                    code.mark = code.mark.withIdentity(numbered.argument() + numbered.plain());
                    code.turn = besideTurns ? new ArgumentTurn(ArgumentTurn.EXPLICIT, code.mark.markup()) : null;
                });
            }
        }
    }

    /** The markup may have tags around the variable, as Android's {@code xliff:g}. */
    private static Template replaced(Template markup, String plain, String numbered) {
        if (markup instanceof Template.Sequence sequence) {
            return Template.of(sequence.items().stream()
                    .map(item -> replaced(item, plain, numbered))
                    .toList());
        }
        int at = markup instanceof Template.Literal literal ? literal.text().lastIndexOf(plain) : -1;
        return at < 0
                ? markup
                : Template.literal(new StringBuilder(((Template.Literal) markup).text())
                        .replace(at, at + plain.length(), numbered)
                        .toString());
    }

    static boolean hasTagWithTurn(List<Token> tokens) {
        return hasTurn(tokens, false);
    }

    private static boolean hasVariableWithTurn(List<Token> tokens) {
        return hasTurn(tokens, true);
    }

    private static boolean hasTurn(List<Token> tokens, boolean inVariable) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Token.Markup markup
                    && takesItsTurn(markup.code())
                    && isVariable(markup.code()) == inVariable) {
                return true;
            }
        }
        return false;
    }

    private static boolean isVariable(CodeDraft code) {
        return code.mark.subType().equals("xlf:var");
    }

    private static boolean takesItsTurn(CodeDraft variable) {
        return variable.mark.is(Mark.Trait.ORDERED);
    }

    private static List<CodeDraft> variables(List<Token> tokens) {
        List<CodeDraft> variables = new ArrayList<>(0);
        for (Token token : tokens) {
            if (token instanceof Token.Markup markup && isVariable(markup.code())) {
                variables.add(markup.code());
            }
        }
        return variables;
    }
}
