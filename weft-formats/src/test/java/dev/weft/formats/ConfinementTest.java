package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.internal.skeleton.SkeletonData;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.xliff.Skeleton;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.validate.Validator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that a file names is fetched, or read or written outside the folders that were given. */
class ConfinementTest {
    @TempDir
    Path outside;

    private Path given;

    @BeforeEach
    void makeFolders() throws IOException {
        given = Files.createDirectory(outside.resolve("given"));
        Files.writeString(outside.resolve("secret.dita"), "<topic id='s'><title>Secret</title></topic>");
    }

    @Test
    void fetchesNoEntityDtdRuleOrSkeleton() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + server.getLocalPort() + "/x";
            String doctype = "<!DOCTYPE a SYSTEM '" + url + "' [<!ENTITY % p SYSTEM '" + url
                    + "'>%p;<!ENTITY web SYSTEM '" + url + "'><!ENTITY file SYSTEM '"
                    + outside.resolve("secret.dita").toUri() + "'>]>";
            for (Map.Entry<String, String> file : Map.of(
                            "a.xml",
                                    "<a xmlns:its='http://www.w3.org/2005/11/its' xmlns:x='http://www.w3.org/1999/xlink'><its:rules version='2.0' x:href='"
                                            + url + "'/><p>A &web; &file;</p></a>",
                            "a.resx", "<root><data name='a'><value>A &web; &file;</value></data></root>",
                            "a.ditamap", "<map><title>A &file;</title><topicref href='" + url + ".dita'/></map>")
                    .entrySet()) {
                assertThat(outcome(() -> Trip.bytesOf(
                                Trip.of(Files.writeString(given.resolve(file.getKey()), doctype + file.getValue()))
                                        .xliff())))
                        .doesNotContain("Secret");
            }
            Path xliff = Files.writeString(
                    given.resolve("a.xlf"),
                    doctype.replace("%p;", "")
                            + "<xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' version='2.0' srcLang='en'><file id='f'>"
                            + "<skeleton href='" + url
                            + "'/><unit id='u'><segment><source>&web;&file;</source></segment></unit></file></xliff>");
            assertThat(Validator.create().validate(xliff).toString()).doesNotContain("Secret");
            assertThatThrownBy(() -> Merger.builder().build().merge(xliff)).hasMessageContaining("no-skeleton");

            server.setSoTimeout(50);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void followsNoReferenceOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(given.resolve("link.dita"), outside.resolve("secret.dita"));
        Trip trip = Trip.of(Files.writeString(
                given.resolve("a.ditamap"),
                "<map><title>A</title><topicref href='../secret.dita'/><topicref href='%2E%2E/secret.dita'/><topicref href='link.dita'/><topicref href='"
                        + outside.resolve("secret.dita") + "'/></map>"));
        assertThat(trip.sources()).containsExactly("A");
        assertThat(trip.warnings()).isNotEmpty();
    }

    @Test
    void takesNoNameFromTheXliffAndNoneThatLeadsUp() throws IOException {
        XliffDocument xliff = Trip.of("a.txt", "One").xliff();
        xliff.files().get(0).setOriginal("../b.txt");
        assertThat(Merger.builder().build().merge(xliff).document().name()).isEqualTo("a.txt");

        for (String name : List.of("../b.txt", "/b.txt", "a/..\\..\\b.txt", "C:b.txt")) {
            byte[] forged = SkeletonFile.write(
                    new SkeletonData(name, "", "", new Bytes(new byte[1]), List.of(), List.of(), List.of(), List.of()),
                    () -> new byte[1],
                    syntax -> {});
            xliff.files().get(0).setSkeleton(Skeleton.embedded(SkeletonFile.toText(forged)));
            xliff.files().get(0).setAttribute(ExtractedXliff.SKELETON, SkeletonFile.checksum(forged));
            assertThatThrownBy(() -> Merger.builder().build().merge(xliff)).hasMessageContaining("outside-root");
        }
    }

    @Test
    void makesNoFileOfAnEntry() throws IOException {
        String content =
                "<o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0' xmlns:t='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>"
                        + "<o:body><o:text><t:p>One</t:p></o:text></o:body></o:document-content>";
        Path document = Files.write(
                given.resolve("a.odt"),
                LimitsTest.zip(Map.of("content.xml", content.getBytes(UTF_8), "../out.xml", new byte[1])));
        Trip.of(document).shout().merge().document().write(given.resolve("b.odt"));
        assertThat(outside.resolve("out.xml")).doesNotExist();
        assertThat(Trip.of(given.resolve("b.odt")).sources()).containsExactly("ONE");
    }

    @Test
    void leavesTheOldFileWholeWhenAWriteFails() throws IOException {
        Path file = Files.writeString(given.resolve("a.txt"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    // A kill would leave things as they are at this moment.
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(given.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void aFullDiskNamesTheFile() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "this system has no device that is always full");
        assertThatThrownBy(() -> AtomicFile.write(full, out -> out.write(1))).hasMessageStartingWith("/dev/full: ");
    }

    private static String outcome(Callable<byte[]> work) {
        try {
            return new String(work.call(), UTF_8);
        } catch (Exception refused) {
            assertThat(refused).isInstanceOf(InputException.class);
            return refused.getMessage();
        }
    }
}
