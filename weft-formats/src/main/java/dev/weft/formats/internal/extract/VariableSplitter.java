package dev.weft.formats.internal.extract;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.spi.Mark;
import dev.weft.text.Variable;
import dev.weft.text.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Makes codes of the variables in a source and in its translation. */
final class VariableSplitter {
    private final Variables variables;
    private final boolean printf;
    private final boolean isDate;

    private final UnaryOperator<Mark> marking;

    VariableSplitter(Variables variables, List<Token> source, boolean statedPrintf, UnaryOperator<Mark> marking) {
        this.marking = marking;
        String text = words(source);
        isDate = DatePatterns.isPattern(text) && variables.isPrintfFormat("%s");
        this.variables = isDate ? variables.withPattern(DatePatterns.FIELD) : variables;
        printf = !isDate && (statedPrintf || (text.indexOf('%') >= 0 && variables.isPrintfFormat(text)));
    }

    /** The text of the tokens, without codes. */
    private static String words(List<Token> tokens) {
        if (tokens.size() == 1 && tokens.get(0) instanceof Token.Chars only) {
            return only.text();
        }
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            if (token instanceof Token.Chars words) {
                text.append(words.text());
            }
        }
        return text.toString();
    }

    boolean isPrintf() {
        return printf;
    }

    List<Token> split(List<Token> tokens) {
        List<Token> split = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            if (token instanceof Token.Chars words) {
                split(words.text(), split);
            } else {
                split.add(token);
            }
        }
        return split;
    }

    private void split(String text, List<Token> into) {
        int from = 0;
        for (Variable variable : variables.find(text)) {
            addText(text.substring(from, variable.start()), into);
            into.add(Token.standalone(mark(text.substring(variable.start(), variable.end()), variable.ordered())));
            from = variable.end();
        }
        addText(text.substring(from), into);
    }

    private Mark mark(String spelled, boolean takesItsTurn) {
        Mark mark = Mark.variable(spelled);
        if (isDate ? DatePatterns.FIELD.matcher(spelled).matches() : DatePatterns.isFormatterField(spelled)) {
            return mark.withSubType(ExtractedXliff.DATE_FIELD).without(Mark.Trait.REQUIRED);
        }
        // A variable without a number may not be copied: the copy would take the next argument.
        return takesItsTurn ? mark.with(Mark.Trait.ORDERED).with(Mark.Trait.UNIQUE) : marking.apply(mark);
    }

    private void addText(String text, List<Token> into) {
        if (!text.isEmpty()) {
            into.add(new Token.Chars(printf ? text.replace("%%", "%") : text));
        }
    }
}
