package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportFolderTest {
    @Test
    void takesEveryEditedTableOfAFileAndNamesThoseOfNone(@TempDir Path folder) throws IOException {
        Session session = new Session(folder).write("a.txt", "One\n\nTwo\n");
        session.run("extract a.txt --source-lang en --target-lang de -o xliff/");
        session.run("convert xliff --to csv -o back/");
        session.run("convert xliff --to po -o back/");
        String table = session.read("back/a.txt.csv");
        session.write("back/a.txt.csv", table.replace("One,", "One,Eins"))
                .write("back/a (Ada).csv", table.replace("One,", "One,Uno"))
                .write(
                        "back/a.txt.po",
                        session.read("back/a.txt.po").replace("Two\"\nmsgstr \"", "Two\"\nmsgstr \"Zwei"));

        assertThat(session.run("import back --into xliff --in-place").err())
                .containsOnlyOnce("[unused-table]")
                .contains("back/a (Ada).csv: warning");
        assertThat(session.read("xliff/a.txt.xlf")).contains(">Eins<", ">Zwei<");
    }
}
