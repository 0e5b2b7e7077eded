package dev.weft.formats.support.sphinx;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Document;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What of a directive is text. The names are those of docutils, Sphinx and its common extensions. */
public enum DirectiveKind {
    /** Nothing, apart from options such as a caption. */
    CODE("code code-block sourcecode parsed-literal literalinclude include math highlight graphviz digraph graph uml"
            + " mermaid doctest testcode testoutput testsetup testcleanup productionlist autosummary index role"
            + " default-role default-domain unicode date ipython jupyter-execute plot prompt command-output"
            + " program-output code-tab inheritance-diagram tabularcolumns sectionauthor moduleauthor codeauthor"
            + " image currentmodule program sectnum target-notes bibliography argparse click youtube raw meta"
            + " code-cell tableofcontents embed iframe glue glue:any glue:text glue:math glue:md"),
    /** The content, which may start on the first line. */
    BODY("note warning attention caution danger error hint important tip seealso todo compound header footer replace"
            + " acks hlist tabs tab-set"),
    QUOTE("epigraph highlights pull-quote blockquote"),
    /** The argument and the content. */
    TITLED("admonition topic sidebar rubric table list-table csv-table contents centered title tab group-tab"
            + " tab-item dropdown card grid-item-card collapse details margin toggle tabbed aside exercise"),
    /** What follows the version, and the content. */
    VERSIONED("versionadded versionchanged versionremoved deprecated version-added version-changed version-removed"
            + " version-deprecated deprecated-removed"),
    /** The content. The argument is a name, a signature or a path. */
    CONTENT("figure container class rst-class cssclass only ifconfig describe object option cmdoption envvar confval"
            + " function method classmethod staticmethod attribute property data exception decorator module type"
            + " member macro automodule autoclass autofunction automethod autoattribute autodata autoexception"
            + " autodecorator autoproperty grid grid-item div button-link button-ref card-carousel glossary toctree"
            + " figure-md subfigure solution coroutinefunction coroutinemethod abstractmethod awaitablefunction"
            + " awaitablemethod decoratormethod"),
    UNKNOWN("");

    private static final Pattern VERSION = Pattern.compile("\\S*+(?: ++\\d++\\.[\\d.]++(?= |$))? *+");

    private final String names;

    DirectiveKind(String names) {
        this.names = " " + names + " ";
    }

    /** Where the text starts in the argument of a {@link #VERSIONED} directive, which may name a second version. */
    public static int afterVersion(String argument) {
        Matcher version = VERSION.matcher(argument);
        return version.lookingAt() ? version.end() : 0;
    }

    public static DirectiveKind of(String name, Document document) {
        if (document.option(RstOptions.CODE_DIRECTIVES).contains(name)) {
            return CODE;
        }
        if (document.option(RstOptions.TITLE_DIRECTIVES).contains(name)) {
            return TITLED;
        }
        if (document.option(RstOptions.TEXT_DIRECTIVES).contains(name)) {
            return CONTENT;
        }
        if (name.startsWith("prf:")) {
            return TITLED;
        }
        // A name with a colon is that of a domain, and describes an object.
        return Stream.of(values())
                .filter(kind -> kind.names.contains(" " + name + " "))
                .findFirst()
                .orElse(name.contains(":") ? CONTENT : UNKNOWN);
    }
}
