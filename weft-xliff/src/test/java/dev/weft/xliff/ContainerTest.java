package dev.weft.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.io.Limit;
import dev.weft.xliff.io.LimitSet;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainerTest {
    private static final String REPEATED = """
        <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en"><file id="f">\
        <group id="g"><unit id="a"><segment><source>1</source></segment></unit></group>\
        <unit id="a"><segment><source>2</source></segment></unit>\
        <unit id="b"><segment><source>3</source></segment></unit></file></xliff>""";

    private final XliffDocument document = new XliffDocument(XliffVersion.V2_0, "en");
    private final XliffFile file = document.add(new XliffFile("f"));

    @Test
    void theIndexFollowsEveryChange() {
        Group group = file.add(new Group("g"));
        for (int i = 0; i < 3; i++) {
            group.add(unit(file.freshId("u")));
        }
        assertThat(group.freshId("u")).isEqualTo("u4");
        file.unit("u2").orElseThrow().setId("two");
        assertThat(file.freshId("u")).isEqualTo("u2");
        assertThat(file.unit("u2")).isEmpty();
        assertThat(group.unit("two")).isPresent();
        group.setId("h");
        assertThat(file.group("h")).contains(group);
        assertThat(group.group("h")).isEmpty();
        file.remove(group);
        assertThat(file.isIdUsed("u1")).isFalse();
        assertThat(file.freshId("u")).isEqualTo("u1");
        assertThat(group.unit("u3")).isPresent();
        file.add(group);
        assertThat(file.freshId("u")).isEqualTo("u2");
        group.clear();
        assertThat(file.unit("u1")).isEmpty();
    }

    @Test
    void addingAHeldNodeMovesIt() {
        Group from = file.add(new Group("from"));
        Group to = file.add(new Group("to"));
        Stream.of("a", "b", "c").forEach(id -> from.add(unit(id)));
        for (XliffNode child : from.children()) {
            to.add((Unit) child);
        }
        assertThat(from.children()).isEmpty();
        assertThat(from.unit("a")).isEmpty();
        assertThat(file.units()).extracting(Unit::id).containsExactly("a", "b", "c");
        from.add(to);
        assertThatThrownBy(() -> to.add(from)).hasMessageContaining("into itself");

        new XliffDocument(XliffVersion.V2_0, "en").add(file);
        assertThat(document.files()).isEmpty();
    }

    @Test
    void aDuplicateThatTheCallerMadeIsNotWritten() throws IOException {
        file.add(unit("a"));
        Unit second = file.add(unit("a"));
        assertRefused(document, "Two units of a file have the id a");
        assertThat(Validator.create().validate(document).problems())
                .extracting(Problem::rule)
                .containsExactly("duplicate-unit-id");
        second.setId("b");
        assertThat(Validator.create().validate(document).problems()).isEmpty();

        XliffDocument read = read(write(document));
        read.files().get(0).add(read.units().get(0).copy());
        assertRefused(read, "the id a");
        read = read(write(document));
        read.units().get(0).setId("b");
        assertRefused(read, "the id b");
        document.add(file.copy());
        assertRefused(document, "Two files of a document have the id f");
    }

    @Test
    void aDuplicateThatWasReadStaysWritable() throws IOException {
        XliffDocument read = read(REPEATED);
        assertThat(read.files().get(0).unit("a").orElseThrow().source().text()).isEqualTo("1");
        assertThat(write(read.copy())).isEqualTo(REPEATED);
        read.units().forEach(file::add);
        assertThat(read(write(document)).units()).extracting(Unit::id).containsExactly("a", "a", "b");
    }

    @Test
    void aPartTakesOnlyAFreeId() {
        Unit unit = unit("a");
        unit.segment(0).setId("s");
        assertThatThrownBy(() -> unit.addSegment("More").setId("s")).hasMessageContaining("already");
        assertThat(unit.part("s")).contains(unit.segment(0));
    }

    @Test
    void aFailedReadNamesThePath(@TempDir Path folder) throws IOException {
        for (String text : List.of("<html/>", REPEATED.substring(0, 200))) {
            Path path = Files.writeString(folder.resolve("cut.xlf"), text);
            assertThatThrownBy(() -> Xliff.read(path))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(path + ":1:")
                    .message()
                    .containsOnlyOnce("cut.xlf");
        }
        assertThatThrownBy(() -> Xliff.read(folder))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(folder.toString());
    }

    @Test
    void limitsHoldForOnePieceOfWork() throws IOException {
        LimitSet shallow = LimitSet.DEFAULTS.with(Limit.DEPTH, 3);
        assertThatThrownBy(() -> shallow.call(() -> read(REPEATED))).hasMessageContaining("more than 3 deep");
        assertThat(read(REPEATED).units()).hasSize(3);
        int elsewhere =
                shallow.call(() -> CompletableFuture.supplyAsync(Limit.DEPTH::value, task -> new Thread(task).start())
                        .join());
        assertThat(elsewhere).isEqualTo(1000);
        assertThat(CompletableFuture.supplyAsync(Limit.DEPTH::value, shallow.on(Runnable::run))
                        .join())
                .isEqualTo(3);
    }

    private static void assertRefused(XliffDocument document, String message) {
        assertThatThrownBy(() -> write(document))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining(message);
    }

    private static Unit unit(String id) {
        Unit unit = new Unit(id);
        unit.addSegment("Text");
        return unit;
    }

    private static XliffDocument read(String xml) throws IOException {
        return Xliff.read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    private static String write(XliffDocument document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xliff.write(document, out);
        return out.toString(UTF_8);
    }
}
