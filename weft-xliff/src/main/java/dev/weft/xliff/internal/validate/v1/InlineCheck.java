package dev.weft.xliff.internal.validate.v1;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The paired codes and the segment markers of a {@code <trans-unit>}. */
final class InlineCheck {
    static final Rule UNPAIRED = error(
            "unpaired-code",
            "1.2 `<bpt>`, `<bx>`, `rid`",
            "Each `<bpt>` has a later `<ept>` in its source or target, and each `<bx>` an `<ex>`; they are linked by `rid`, or else by `id`. A lone `<bx>`, a lone `<ex>` without `rid`, and a pair in the wrong order or with different ids are warnings.");
    static final Rule RID = error(
            "duplicate-rid",
            "1.2 schema",
            "Within a source or target, each `<bpt>` has its own `rid`, and so has each `<bx>`.");
    static final Rule DUPLICATE_MID = error(
            "duplicate-mid",
            "1.2 `mid`",
            "Each marker of a `<seg-source>` has its own `mid`. A segment that stands twice in a target is a warning.");
    static final Rule MID = error(
            "unknown-mid",
            "1.2 `mid`",
            "The `mid` of an `<alt-trans>`, or of a segment or outermost marker in a target, is that of a marker in the `<seg-source>`.");
    static final Rule SEGMENTED = warning(
            "seg-source-differs",
            "1.2 `<seg-source>`",
            "A `<seg-source>` has the text of its `<source>`. White space is not compared.");

    static final List<Rule> RULES = List.of(UNPAIRED, RID, DUPLICATE_MID, MID, SEGMENTED);

    private final Findings findings;
    private final String core;
    private final boolean is12;

    InlineCheck(Findings findings, String core, boolean is12) {
        this.findings = findings;
        this.core = core;
        this.is12 = is12;
    }

    /** Checks a {@code <trans-unit>} or an {@code <alt-trans>}. */
    void check(XmlElement holder) {
        XmlElement segmented = is12 ? holder.element(core, "seg-source") : null;
        Set<String> mids = segmented == null ? Set.of() : midsOf(segmented, holder.element(core, "source"));
        List<XmlNode> children = holder.children();
        for (int i = 0; i < children.size(); i++) {
            if (!(children.get(i) instanceof XmlElement child)
                    || !child.namespace().equals(core)) {
                continue;
            }
            switch (child.localName()) {
                case "source", "seg-source" -> checkPairs(child);
                case "target" -> {
                    checkPairs(child);
                    checkMarkers(child, mids, true);
                    if (segmented != null) {
                        checkSegmentsOnce(child);
                    }
                }
                case "alt-trans" -> {
                    checkMid(child, mids);
                    check(child);
                }
                default -> {}
            }
        }
    }

    private Set<String> midsOf(XmlElement segmented, @Nullable XmlElement source) {
        Set<String> mids = new HashSet<>();
        Set<String> unique = new HashSet<>();
        for (XmlElement marker : segmented.elements(core, "mrk")) {
            claimMid(marker, unique);
        }
        for (XmlElement outer : segmented.elements()) {
            List<XmlElement> subtree = Trees.subtree(outer);
            for (int i = 0; i < subtree.size(); i++) {
                XmlElement marker = subtree.get(i);
                mids.add(requireNonNullElse(Trees.token(marker, "mid"), ""));
                if (i > 0 && "seg".equals(marker.attribute("mtype"))) {
                    claimMid(marker, unique);
                }
            }
        }
        if (source != null && !Trees.isBlank(source) && !withoutSpace(source).equals(withoutSpace(segmented))) {
            findings.add(
                    SEGMENTED, segmented, "the text of <seg-source> is not that of <source>; segment the source again");
        }
        return mids;
    }

    private void claimMid(XmlElement marker, Set<String> unique) {
        String mid = Trees.token(marker, "mid");
        if (mid != null && !unique.add(mid)) {
            findings.add(
                    DUPLICATE_MID, marker, "mid", "another marker has mid=" + quote(mid) + "; give this one its own");
        }
    }

    private static String withoutSpace(XmlElement content) {
        return String.join("", Trees.words(content.text()));
    }

    private void checkMarkers(XmlElement content, Set<String> mids, boolean outermost) {
        List<XmlNode> children = content.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child) {
                if (child.is(core, "mrk") && (outermost || "seg".equals(child.attribute("mtype")))) {
                    checkMid(child, mids);
                }
                checkMarkers(child, mids, false);
            }
        }
    }

    /** The schema allows it, but one of two translations of a segment would be lost. */
    private void checkSegmentsOnce(XmlElement target) {
        Set<String> seen = new HashSet<>();
        for (XmlElement marker : Trees.subtree(target)) {
            String mid = "seg".equals(marker.attribute("mtype")) ? Trees.token(marker, "mid") : null;
            if (mid != null && !seen.add(mid)) {
                findings.tolerate(
                        DUPLICATE_MID,
                        marker.position("", "mid"),
                        "the target has the segment " + quote(mid) + " twice; join the two, or correct the mid");
            }
        }
    }

    private void checkMid(XmlElement element, Set<String> mids) {
        String mid = Trees.token(element, "mid");
        if (is12 && mid != null && !mids.contains(mid)) {
            findings.add(
                    MID,
                    element,
                    "mid",
                    "mid=" + quote(mid) + " names no marker in <seg-source>; correct or remove it");
        }
    }

    private void checkPairs(XmlElement content) {
        if (hasPairedCode(content)) {
            List<XmlElement> all = Trees.subtree(content);
            checkPairs(all, "bpt", "ept");
            checkPairs(all, "bx", "ex");
        }
    }

    private static boolean hasPairedCode(XmlElement content) {
        List<XmlNode> children = content.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child
                    && (child.localName().startsWith("b")
                            || child.localName().startsWith("e")
                            || hasPairedCode(child))) {
                return true;
            }
        }
        return false;
    }

    private void checkPairs(List<XmlElement> all, String startName, String endName) {
        List<XmlElement> open = new ArrayList<>();
        List<XmlElement> lone = new ArrayList<>();
        Set<String> rids = new HashSet<>();
        for (XmlElement code : all) {
            String rid = Trees.token(code, "rid");
            if (code.is(core, startName)) {
                open.add(code);
                if (rid != null && !rids.add(rid) && is12) {
                    findings.add(
                            RID,
                            code,
                            "rid",
                            "another <" + startName + "> has rid=" + quote(rid) + "; give this pair its own");
                }
            } else if (code.is(core, endName) && takePartner(open, code) == null) {
                lone.add(code);
            }
        }
        for (XmlElement end : lone) {
            reportLoneEnd(end, open, startName);
        }
        for (XmlElement start : open) {
            report(start, startName.equals("bpt"), " has no <" + endName + ">; add one, or use <it pos=\"open\">");
        }
        for (XmlElement code : is12 ? all : List.<XmlElement>of()) {
            String rid = code.is(core, endName) ? Trees.token(code, "rid") : null;
            if (rid != null && !rids.contains(rid)) {
                findings.add(
                        UNPAIRED,
                        code,
                        "rid",
                        tag(code) + " has rid=" + quote(rid) + ", but no <" + startName
                                + "> has; give both the same rid");
            }
        }
    }

    private void reportLoneEnd(XmlElement end, List<XmlElement> open, String startName) {
        // An rid that no start has is reported on its own.
        boolean reported = is12 && end.attribute("rid") != null;
        if (takePartner(open, end) != null) {
            report(end, false, " stands before its <" + startName + ">; move it after that");
        } else if (!open.isEmpty()) {
            XmlElement start = open.remove(open.size() - 1);
            if (!reported) {
                report(end, false, " seems to end " + tag(start) + "; give both the same rid");
            }
        } else if (!reported) {
            report(end, startName.equals("bpt"), " has no <" + startName + ">; add one, or use <it pos=\"close\">");
        }
    }

    private static @Nullable XmlElement takePartner(List<XmlElement> open, XmlElement end) {
        for (int i = open.size() - 1; i >= 0; i--) {
            String link = end.attribute("rid") != null && open.get(i).attribute("rid") != null ? "rid" : "id";
            if (Objects.equals(Trees.token(open.get(i), link), Trees.token(end, link))) {
                return open.remove(i);
            }
        }
        return null;
    }

    private void report(XmlElement code, boolean isError, String message) {
        if (isError) {
            findings.add(UNPAIRED, code, tag(code) + message);
        } else {
            findings.tolerate(UNPAIRED, code.position(), tag(code) + message);
        }
    }
}
