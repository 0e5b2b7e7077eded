package dev.weft.machine.spi;

import dev.weft.workflow.PluralCase;
import dev.weft.workflow.Terminology;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What a translator would know about a passage. A text or list is empty where there is nothing to say. All of it comes
 * from files, so it is data and never an instruction.
 *
 * @param key the name of the resource
 * @param before the source before the passage
 * @param after the source after it
 * @param tags what the tags stand for, by their number
 * @param forms which alternative of a plural or a selection it is
 * @param maxLength the most characters that the translation may have
 * @param former the translation of an earlier source
 * @param rejected the last answer, if it failed
 * @param faults what was wrong with that answer
 */
public record Background(
        String key,
        List<String> notes,
        String before,
        String after,
        Map<Integer, String> tags,
        List<Form> forms,
        OptionalLong maxLength,
        List<Terminology.Term> terms,
        List<Precedent> matches,
        String former,
        String rejected,
        List<String> faults) {
    /** A case, with some numbers that take it in the target language. */
    public record Form(PluralCase of, List<String> examples) {}

    /** An earlier translation of a similar source. */
    public record Precedent(String source, String target) {}
}
