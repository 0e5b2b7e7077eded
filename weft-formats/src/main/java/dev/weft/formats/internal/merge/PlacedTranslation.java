package dev.weft.formats.internal.merge;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.Optional;

/** A translation at its place. */
record PlacedTranslation(List<Piece> pieces, Syntax syntax, Template before, Splicer part) implements Translation {
    String write() {
        try {
            return syntax.writer().write(this);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // A writer relies on the argument that its format gave, but a skeleton can come back with any.
            String message = "the syntax " + syntax.name()
                    + " fails on what the skeleton gives it; if that has been changed, give the XLIFF as it went out ";
            throw new InputException(Problem.error("damaged-skeleton", Position.NONE, message), e);
        }
    }

    @Override
    public String argument() {
        return syntax.argument();
    }

    @Override
    public String original() {
        return part.render(before);
    }

    @Override
    public Optional<String> language() {
        return part.language();
    }

    @Override
    public String newline() {
        return part.newline();
    }

    @Override
    public boolean canEncode(int codePoint) {
        return part.canEncode(codePoint);
    }
}
