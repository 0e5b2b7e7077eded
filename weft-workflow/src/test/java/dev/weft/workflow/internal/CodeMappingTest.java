package dev.weft.workflow.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Text;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeMappingTest {
    private static Code variable(String id, String name) {
        return Code.standalone(id).withEquivalent(name).withCanDelete(false);
    }

    private static Content of(Object... pieces) {
        Content.Builder content = Content.builder();
        Stream.of(pieces).forEach(piece -> content.add(piece instanceof Code code ? code : new Text((String) piece)));
        return content.build();
    }

    @Test
    void followsAVariableAndNotItsNumber() {
        Content old = of(variable("1", "{a}"), " to ", variable("2", "{b}"));
        Content target = of("an ", variable("2", "{b}"), " von ", variable("1", "{a}"));
        assertThat(CodeMapping.map(old, target, of(variable("1", "{b}"), " from ", variable("2", "{a}"))))
                .hasToString("an <1/> von <2/>");
    }

    @Test
    void dropsACodeThatIsGone() {
        Code bold = Code.start("1");
        assertThat(CodeMapping.map(of(bold, "Stop", bold.end()), of(bold, "Halt", bold.end()), of("Stop")))
                .hasToString("Halt");
    }

    @Test
    void addsOnlyTheNewCodesThatAreNeeded() {
        Code bold = Code.start("1");
        assertThat(CodeMapping.map(of("Stop"), of("Halt"), of(bold, "Stop", bold.end(), variable("2", "{a}"))))
                .hasToString("Halt<2/>");
    }
}
