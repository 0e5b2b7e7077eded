package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what a format reports, and pairs its spans and annotations. */
class TokenList implements Inlines {
    private static final Marker PROTECTED = Marker.translate("m", false);
    private static final Marker TERM = Marker.term("m");

    private final List<Token> tokens = new ArrayList<>(4);
    private final List<Integer> openSpans = new ArrayList<>(0);
    private final List<Marker> openAnnotations = new ArrayList<>(0);

    // The first piece of a run is kept as it is, because most are never added to.
    private String run = "";
    private @Nullable StringBuilder longerRun;

    @Override
    public Inlines text(String decoded) {
        if (longerRun != null) {
            longerRun.append(decoded);
        } else if (run.isEmpty()) {
            run = decoded;
        } else {
            longerRun = new StringBuilder(run).append(decoded);
        }
        return this;
    }

    @Override
    public Inlines space(int start, int end) {
        return start == end ? this : add(new Token.Space(start, end));
    }

    @Override
    public Inlines mark(Mark mark) {
        return add(Token.standalone(mark));
    }

    @Override
    public Inlines open(Mark mark) {
        add(new Token.Markup(new CodeDraft(mark), Tag.Kind.START));
        openSpans.add(tokens.size() - 1);
        return this;
    }

    @Override
    public Inlines close(Template markup) {
        if (openSpans.isEmpty()) {
            return mark(Mark.anchor(markup));
        }
        CodeDraft code = ((Token.Markup) tokens.get(openSpans.remove(openSpans.size() - 1))).code();
        code.end = markup;
        return add(new Token.Markup(code, Tag.Kind.END));
    }

    @Override
    public Inlines protect() {
        return annotate(PROTECTED);
    }

    @Override
    public Inlines term() {
        return annotate(TERM);
    }

    @Override
    public Inlines comment(String comment) {
        return annotate(Marker.comment("m", UnitTree.holdable(comment)));
    }

    @Override
    public Inlines endAnnotation() {
        if (openAnnotations.isEmpty()) {
            return this;
        }
        Marker marker = openAnnotations.remove(openAnnotations.size() - 1);
        endRun();
        if (tokens.get(tokens.size() - 1) instanceof Token.AnnotationEnd last && last.kind() == Tag.Kind.START) {
            tokens.remove(tokens.size() - 1);
            return this;
        }
        return add(new Token.AnnotationEnd(marker, Tag.Kind.END));
    }

    /** The tokens, in which every start has its end. */
    final List<Token> finish() {
        endRun();
        for (int at : openSpans) {
            tokens.set(
                    at,
                    Token.standalone(((Token.Markup) tokens.get(at))
                            .code()
                            .mark
                            .with(Mark.Trait.REQUIRED)
                            .with(Mark.Trait.UNIQUE)));
        }
        openSpans.clear();
        while (!openAnnotations.isEmpty()) {
            endAnnotation();
        }
        return tokens;
    }

    private Inlines annotate(Marker marker) {
        openAnnotations.add(marker);
        return add(new Token.AnnotationEnd(marker, Tag.Kind.START));
    }

    private Inlines add(Token token) {
        endRun();
        tokens.add(token);
        return this;
    }

    private void endRun() {
        if (!run.isEmpty()) {
            tokens.add(new Token.Chars(longerRun == null ? run : longerRun.toString()));
            run = "";
            longerRun = null;
        }
    }
}
