package dev.weft.workflow;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.check.TermFile;
import dev.weft.workflow.internal.memory.TmxReader;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a file that somebody hands in is for. */
public enum FileRole {
    /** XLIFF or JLIFF, by its name however broken it is, or else by its start. */
    XLIFF,
    /** TMX. */
    MEMORY,
    /**
     * TBX, or a table whose header has only languages and remarks. So is any table whose name has "glossary", "terms",
     * "termbase" or "terminology" in it.
     */
    GLOSSARY,
    /** A table or PO file that {@link Exchange} has made. */
    REVIEW_TABLE,
    /** Anything else. */
    DOCUMENT;

    private static final Pattern XLIFF_NAME = Pattern.compile("(?i).*\\.(?:\\w*xlf2?|\\w*xliff|jliff(?:\\.json)?)");
    private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(?:csv|tsv|xlsx|ods)");
    private static final Pattern GLOSSARY_NAME =
            Pattern.compile("(?i)(?:.*/)?(?:[^/]*(?:glossar|termbase|terminolog)[^/]*|(?:[^/]*[ ._-])?terms\\.\\w+)");

    /** Tells a file by its name and its content. */
    public static FileRole of(String name, byte[] content) throws IOException {
        NamedInput file = NamedInput.of(name, content);
        String lowered = name.toLowerCase(Locale.ROOT);
        boolean isTable = TABLE_NAME.matcher(name).matches();
        if (isXliff(name, content)) {
            return XLIFF;
        }
        if (lowered.endsWith(".tmx") || (lowered.endsWith(".xml") && TmxReader.isTmx(file))) {
            return MEMORY;
        }
        if ((isTable || lowered.endsWith(".po")) && isReviewTable(file)) {
            return REVIEW_TABLE;
        }
        boolean isNamedSo = lowered.endsWith(".tbx")
                || (isTable && GLOSSARY_NAME.matcher(name).matches());
        return isNamedSo || ((isTable || lowered.endsWith(".xml")) && holdsTerms(file, isTable)) ? GLOSSARY : DOCUMENT;
    }

    /** Whether a file's role is {@link #XLIFF}. That is quick to tell, while a table must be read. */
    public static boolean isXliff(String name, byte[] content) throws IOException {
        if (XLIFF_NAME.matcher(name).matches()) {
            return true;
        }
        try {
            XliffReader.of(new ByteArrayInputStream(content)).close();
            return true;
        } catch (InputException notXliff) {
            return false;
        }
    }

    private static boolean isReviewTable(NamedInput file) throws IOException {
        try {
            return ReviewTable.read(file.open()).lines().stream()
                    .anyMatch(line -> !line.file().isEmpty());
        } catch (InputException noTable) {
            return false;
        }
    }

    private static boolean holdsTerms(NamedInput file, boolean isTable) throws IOException {
        try {
            return TermFile.isGlossary(file, isTable);
        } catch (InputException noTable) {
            return false;
        }
    }
}
