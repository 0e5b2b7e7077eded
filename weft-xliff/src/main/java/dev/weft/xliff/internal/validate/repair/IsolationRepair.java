package dev.weft.xliff.internal.validate.repair;

import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.v2.PairCheck;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Marks the codes whose partner is not in their unit as isolated. */
final class IsolationRepair {
    private IsolationRepair() {}

    static void run(XmlElement root, Changes changes) {
        for (XmlElement unit : IdRepair.named(IdRepair.coreElements(root), "unit")) {
            List<XmlElement> lone = loneCodes(IdRepair.coreElements(unit));
            if (!mayBeAPair(lone)) {
                lone.forEach(code -> isolate(code, changes));
            }
        }
    }

    /** A code counts only if neither side has its partner: a target that lost one needs it back. */
    private static List<XmlElement> loneCodes(List<XmlElement> all) {
        Map<String, Set<String>> namesById = new HashMap<>();
        all.forEach(element ->
                namesById.computeIfAbsent(idOf(element), id -> new HashSet<>()).add(element.localName()));
        return IdRepair.named(all, "sc", "ec").stream()
                .filter(code -> XmlChars.isNmtoken(idOf(code)) && !"yes".equals(code.attribute("isolated")))
                .filter(code -> namesById.getOrDefault(idOf(code), Set.of()).size() == 1)
                .toList();
    }

    /** A lone start before a lone end is as likely a pair with a wrong startRef. */
    private static boolean mayBeAPair(List<XmlElement> lone) {
        Set<String> seen = new HashSet<>();
        List<String> names = lone.stream()
                .filter(code -> seen.add(idOf(code)))
                .map(XmlElement::localName)
                .toList();
        return names.contains("sc") && names.indexOf("sc") < names.lastIndexOf("ec");
    }

    private static void isolate(XmlElement code, Changes changes) {
        changes.set(code, "startRef", null);
        changes.set(code, "id", idOf(code));
        changes.set(code, "isolated", "yes");
        changes.note(PairCheck.NOT_ISOLATED, code.position(), "marked " + tag(code) + " as isolated");
    }

    private static String idOf(XmlElement element) {
        return requireNonNullElse(element.attribute("startRef"), requireNonNullElse(element.attribute("id"), ""));
    }
}
