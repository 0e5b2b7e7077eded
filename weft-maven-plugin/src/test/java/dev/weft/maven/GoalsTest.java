package dev.weft.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.PathTemplate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsTest {
    private static final String GERMAN = "xliff/de/app/texts.properties.xlf";

    private final List<String> log = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void startFromATranslatedBundle() throws Exception {
        write("in/app/texts.properties", "hello=Hello {0}\nbye=Bye\n");
        write("in/app/texts_de.properties", "hello=Hallo {0}\nbye=Ade\n");
        run(new ExtractMojo());
        Files.delete(folder.resolve("in/app/texts_de.properties"));
    }

    @Test
    void bundlesComeBackFromXliff() throws Exception {
        run(new ValidateMojo());
        run(new CheckMojo());
        run(merge());

        assertThat(folder.resolve("xliff/de/app").toFile().list()).containsExactly("texts.properties.xlf");
        assertThat(read("out/app/texts_de.properties")).isEqualTo("hello=Hallo {0}\nbye=Ade\n");
        assertThat(log).isEmpty();
    }

    @Test
    void extractOverwritesTranslationsOnlyByForce() throws Exception {
        ExtractMojo extract = new ExtractMojo();
        run(extract);
        assertThat(read(GERMAN)).contains("Ade");

        extract.force = true;
        run(extract);
        assertThat(read(GERMAN)).doesNotContain("Ade");
    }

    @Test
    void aChangedSourceReachesTheBundleAndFailsTheCheckUntilItIsUpdated() throws Exception {
        String before = read(GERMAN);
        write("in/app/texts.properties", "hello=Hello {0}\nbye=Goodbye\nmore=More\n");
        CheckMojo check = new CheckMojo();
        check.ignoreChecks = List.of("missing-target");

        run(merge());
        assertThat(read("out/app/texts_de.properties")).isEqualTo("hello=Hallo {0}\nbye=Goodbye\nmore=More\n");
        assertThat(read(GERMAN)).isEqualTo(before);
        assertThatThrownBy(() -> run(check)).hasMessageContaining("1 problem");
        assertThat(log).hasSize(2).allMatch(line -> line.endsWith("run weft:update [out-of-date]"));

        run(new UpdateMojo());
        assertThat(read(GERMAN)).contains("Goodbye", "Ade", "weft:stale", "More");
        run(check);
        check.failOnWarning = true;
        assertThatThrownBy(() -> run(check)).isInstanceOf(MojoFailureException.class);
        assertThat(log).last().asString().endsWith("[stale-target]");
    }

    @Test
    void aBrokenFileIsNamedAndTheRestIsDone() throws Exception {
        write("in/a.properties", "a=A\n");
        write("xliff/de/a.properties.xlf", "<xliff>\n<file");

        assertThatThrownBy(() -> run(new ValidateMojo())).isInstanceOf(MojoFailureException.class);
        assertThatThrownBy(() -> run(new UpdateMojo())).isInstanceOf(MojoFailureException.class);
        assertThatThrownBy(() -> run(merge())).hasMessageContaining("1 problem");
        assertThat(log).isNotEmpty().allMatch(line -> line.contains("a.properties.xlf:"));
        assertThat(read("xliff/de/a.properties.xlf")).isEqualTo("<xliff>\n<file");
        assertThat(folder.resolve("out/app/texts_de.properties")).exists();
    }

    @Test
    void settingsChooseStatesAndNames() throws Exception {
        MergeMojo merge = merge();
        merge.minState = "final";
        merge.outputName = "{lang}/{dir}{name}{ext}";
        run(merge);
        assertThat(read("out/de/app/texts.properties")).isEqualTo(read("in/app/texts.properties"));

        merge.minState = "done";
        assertThatThrownBy(() -> run(merge)).hasMessageContaining("minState is initial");
        merge.outputName = "{name}{ext}";
        assertThatThrownBy(() -> run(merge)).hasMessageContaining("needs {lang} or {locale}");
    }

    @ParameterizedTest
    @CsvSource({"de, a/b_de.properties", "pt-BR, a/b_pt_BR.properties", "zh-Hant-TW, a/b_zh_Hant_TW.properties"})
    void namesAreThoseThatResourceBundleLooksFor(String language, String name) {
        assertThat(PathTemplate.of(SourcesMojo.BUNDLE).expand(language, "a/b.properties"))
                .isEqualTo(name);
    }

    private MergeMojo merge() {
        MergeMojo merge = new MergeMojo();
        merge.outputDirectory = folder.resolve("out").toFile();
        return merge;
    }

    @Test
    void aProjectIsSyncedAndChecked() throws Exception {
        write("weft.yaml", "source: en\ntargets: [fr]\nfiles: [{from: a.properties, to: 'a_{locale}.properties'}]\n");
        write("a.properties", "hello=Hello {0}\n");
        write("a_fr.properties", "hello=Salut {0}\n");
        assertThatThrownBy(() -> run(new CheckProjectMojo())).isInstanceOf(MojoFailureException.class);
        assertThat(log).isNotEmpty().allMatch(line -> line.endsWith("[out-of-date]"));
        run(new SyncMojo());
        run(new CheckProjectMojo());

        write("a.properties", "greeting=Hello {0}\n");
        run(new SyncMojo());
        assertThat(read("a_fr.properties")).isEqualTo("greeting=Salut {0}\n");
        write("a_fr.properties", "greeting=Salut\n");
        run(new SyncMojo());
        assertThatThrownBy(() -> run(new CheckProjectMojo())).hasMessageContaining("1 problem");
        assertThat(log).last().asString().contains("a_fr.properties:1:10", "[code-missing]");
    }

    private void run(WeftMojo goal) throws MojoFailureException {
        if (goal instanceof ProjectMojo onProject) {
            onProject.projectDirectory = folder.toFile();
        }
        goal.xliffDirectory = folder.resolve("xliff").toFile();
        if (goal instanceof SourcesMojo onSources) {
            onSources.sourceDirectory = folder.resolve("in").toFile();
            onSources.targetLanguages = List.of("de");
        }
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {}

            @Override
            public void warn(CharSequence line) {
                log.add(line.toString());
            }

            @Override
            public void error(CharSequence line) {
                log.add(line.toString());
            }
        });
        goal.execute();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
