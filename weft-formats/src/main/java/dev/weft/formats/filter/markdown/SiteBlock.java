package dev.weft.formats.filter.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** A block of a generator's syntax. Its text is in its title, the values of its constructs, and its children. */
final class SiteBlock extends CustomBlock {
    /** The text in the first line of such a block. */
    static final class Title extends CustomBlock {}

    final List<Construct> constructs = new ArrayList<>();
    boolean isDefinition;

    /** The base of the parsers of such blocks. */
    abstract static class Parser extends AbstractBlockParser {
        final SiteBlock block = new SiteBlock();
        private @Nullable SourceLine title;

        Parser titled(@Nullable SourceLine line) {
            title = line;
            return this;
        }

        Parser with(List<Construct> constructs) {
            block.constructs.addAll(constructs);
            return this;
        }

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public boolean canContain(Block child) {
            return isContainer();
        }

        @Override
        public void parseInlines(InlineParser parser) {
            if (title != null) {
                Title node = new Title();
                parser.parse(SourceLines.of(title), node);
                block.prependChild(node);
            }
        }
    }

    /** Takes the lines that start before an offset. They are not Markdown. */
    static final class Until extends Parser {
        private final int end;

        Until(int end) {
            this.end = end;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return Extensions.lineStart(state) < end ? BlockContinue.atIndex(state.getIndex()) : null;
        }
    }

    /** Takes the lines that are indented by {@code least} columns or more, as Markdown that starts at {@code width}. */
    static final class Indented extends Parser {
        private final int least;
        private final int width;
        private final boolean isSyntax;

        /** Where the indentation is no syntax, as in MDX, code and tags inside it may have less. */
        Indented(int least, int width, boolean isSyntax) {
            this.least = least;
            this.width = width;
            this.isSyntax = isSyntax;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            if (state.isBlank()) {
                return BlockContinue.atIndex(state.getNextNonSpaceIndex());
            }
            boolean isInCode = state.getActiveBlockParser() instanceof Until until
                    ? Extensions.lineStart(state) < until.end
                    : state.getActiveBlockParser() instanceof Directive;
            return state.getIndent() >= least || (!isSyntax && isInCode)
                    ? BlockContinue.atColumn(state.getColumn() + Math.min(width, state.getIndent()))
                    : null;
        }
    }
}
