package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutputNamesTest {
    @Test
    void anXliffAndItsDocumentNameEachOther() {
        assertThat(OutputNames.documentOf(OutputNames.xliffOf("guide.docx"))).isEqualTo("guide.docx");
        assertThat(OutputNames.documentOf("guide")).isEqualTo("guide.merged");
        assertThat(OutputNames.marked("v1.0/.env", "../de")).isEqualTo("v1.0/.env..._de");
    }

    @Test
    void oneDocumentIsNamedAfterItsXliffIfThatIsOfItsKind() {
        Merge merge = merge("guide.docx");
        assertThat(OutputNames.beside(Path.of("a/new.docx"), merge)).containsExactly(Path.of("a/new.de.docx"));
        assertThat(OutputNames.beside(Path.of("a/returned"), merge)).containsExactly(Path.of("a/guide.de.docx"));
        assertThat(OutputNames.mirrored(Path.of("a/new.docx"), merge)).containsExactly(Path.of("a/new.docx"));
        assertThat(OutputNames.byTemplate(PathTemplate.of("{dir}{name}_{locale}{ext}"), "pt-BR", "a/guide.docx", merge))
                .containsExactly("a/guide_pt_BR.docx");
    }

    @Test
    void severalDocumentsKeepTheirNames() {
        Merge merge = merge("maps/all.ditamap", "topics/a.dita");
        Path planned = Path.of("docs/maps/all.ditamap");
        assertThat(OutputNames.beside(planned, merge))
                .containsExactly(
                        Path.of("docs/maps/all.de/maps/all.ditamap"), Path.of("docs/maps/all.de/topics/a.dita"));
        assertThat(OutputNames.mirrored(planned, merge)).containsExactly(planned, Path.of("docs/topics/a.dita"));
        assertThat(OutputNames.byTemplate(PathTemplate.of("{lang}/{path}"), "de", "maps/all.ditamap", merge))
                .containsExactly("de/maps/all.ditamap", "de/topics/a.dita");
        assertThatThrownBy(
                        () -> OutputNames.byTemplate(PathTemplate.of("{name}.{lang}{ext}"), "de", "all.ditamap", merge))
                .hasMessageContaining("takes in other documents");
    }

    private static Merge merge(String... names) {
        return new Merge(
                Stream.of(names).<MergedDocument>map(German::new).toList(), List.of(), new Merge.Counts(0, 0, 0, 0));
    }

    private record German(String name) implements MergedDocument {
        @Override
        public Optional<String> language() {
            return Optional.of("de");
        }

        @Override
        public byte[] bytes() {
            return new byte[0];
        }

        @Override
        public List<Problem> write(Path file) {
            return List.of();
        }
    }
}
