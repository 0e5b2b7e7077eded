package dev.weft.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    @TempDir
    Path folder;

    private Path data() {
        return folder.resolve("data");
    }

    private Server start() throws IOException {
        return new Server(Workbench.builder().data(data()));
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> all = Files.walk(data())) {
            return all.toList();
        }
    }

    private Path folderOf(String id) {
        return data().resolve("desk-1").resolve(id);
    }

    @Test
    void editsOutlastTheServerAndClosingDeletes() throws IOException {
        String id;
        try (Server server = start()) {
            server.post("/api/validate", Server.shop());
            assertThat(folder).isEmptyDirectory();
            id = server.keep("shop.xlf", Server.shop());
            server.translate(id, 4, "In den Korb");
            assertThat(folderOf(id).resolve("content")).content(UTF_8).contains("In den Korb");
        }
        Files.writeString(folderOf(id).resolve(".weft-1.tmp"), "half written");
        Files.writeString(
                Files.createDirectory(folderOf("00000000-0000-0000-0000-000000000000"))
                        .resolve("content"),
                "half added");
        try (Server server = start()) {
            assertThat(server.get("/api/files").json().each("files", "unsaved")).containsExactly("true");
            assertThat(server.targets(id)).contains("In den Korb");
            server.call("DELETE", "/api/files/" + id, "");
        }
        assertThat(stored())
                .filteredOn(Files::isRegularFile)
                .extracting(file -> file.getFileName().toString())
                .containsExactlyInAnyOrder("format", "lock");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyItsOwnerCanReadWhatIsKept() throws IOException {
        try (Server server = start()) {
            Garden.in(server).export("xliff");
        }
        for (Path path : stored()) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                    .as("%s", path)
                    .endsWith("------");
        }
    }

    @Test
    void aSecondServerStartsAndTheNextHasTheFilesOfBoth() throws IOException {
        try (Server first = start()) {
            first.keep("first.txt", "One");
            try (Server second = start()) {
                second.keep("second.txt", "Two");
                assertThat(second.get("/api/files").json().each("files", "name"))
                        .containsExactly("second.txt");
            }
        }
        try (Server next = start()) {
            assertThat(next.get("/api/files").json().each("files", "name")).containsExactly("first.txt", "second.txt");
        }
    }

    @Test
    void anEditThatCannotBeWrittenIsNotMade() throws IOException {
        try (Server server = start()) {
            String id = server.keep("shop.xlf", Server.shop());
            List<String> before = server.targets(id);
            Path away = Files.move(folderOf(id), folder.resolve("away"));
            Files.createFile(folderOf(id));
            assertThat(server.translate(id, 4, "In den Korb").verdict()).isEqualTo("507 not-saved");
            Files.delete(folderOf(id));
            Files.move(away, folderOf(id));
            assertThat(server.targets(id)).isEqualTo(before);
        }
    }

    @Test
    void whatCannotBeReadIsLeftAlone() throws IOException {
        String id;
        try (Server server = start()) {
            id = server.keep("a.txt", "One");
        }
        Files.writeString(folderOf(id).resolve("about.json"), "{");
        List<Throwable> faults = new ArrayList<>();
        Workbench.builder().data(data()).onFault(faults::add).start().close();
        assertThat(faults)
                .singleElement()
                .extracting(Throwable::getMessage)
                .asString()
                .contains(id);
        assertThat(folderOf(id).resolve("content")).hasContent("One");

        Files.writeString(data().resolve("format"), "weft-workbench 2\n");
        assertThatThrownBy(this::start).hasMessageContaining("a later Weft's");
    }
}
