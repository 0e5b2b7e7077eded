package dev.weft.workflow.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.memory.TmxReader;
import dev.weft.xliff.Translations;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What people have put into a memory or a table, and would lose with it. */
public final class HeldWork {
    private static final Pattern TRANSLATED = Pattern.compile("(?m)^msgstr\\[\\d+] \"[^\"]|<seg>");

    private HeldWork() {}

    public static boolean isLost(Path file, Path replacement) throws IOException {
        Translations held;
        try {
            held = Translations.of(texts(file, false));
        } catch (InputException unreadable) {
            // A catalogue with plurals is no table, and a damaged memory is still somebody's work.
            return TRANSLATED
                    .matcher(new String(Files.readAllBytes(file), ISO_8859_1))
                    .find();
        }
        try {
            return !held.isEmpty() && held.missingFrom(Translations.of(texts(replacement, true))) > 0;
        } catch (InputException ofAnotherKind) {
            return true;
        }
    }

    /** A row gives its target, and that again with its state, so that an approval counts too. */
    private static List<String> texts(Path file, boolean withUntouched) throws IOException {
        List<String> texts = new ArrayList<>();
        if (TmxReader.isTmx(NamedInput.of(file))) {
            try (InputStream in = Files.newInputStream(file)) {
                new TmxReader(in).read("", "", entry -> texts.add(entry.target().text()));
            }
            return texts;
        }
        for (Row row : Sheet.read(
                        NamedInput.of(file), Sheet.read(NamedInput.of(file), "").targetLanguage())
                .rows()) {
            if (withUntouched || row.isRewritten()) {
                texts.add(row.target());
            }
            if (withUntouched || row.isRestated()) {
                texts.add(row.target() + "\0" + row.state());
            }
        }
        return texts;
    }
}
