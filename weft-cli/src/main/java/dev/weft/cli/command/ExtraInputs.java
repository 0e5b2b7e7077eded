package dev.weft.cli.command;

import dev.weft.cli.shell.FileKinds;
import dev.weft.cli.shell.Job;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The further files that a command is given beside its inputs. */
final class ExtraInputs {
    private ExtraInputs() {}

    /** The file that goes with a job's input: the one at its place, if a folder was given. */
    static Path of(Job job, Path given) {
        return Files.isDirectory(given) ? given.resolve(job.relative()) : given;
    }

    /** Reads such a file. A fault in it is not taken for one in the input. */
    static XliffDocument read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(String.valueOf(file.getFileName()), in);
        }
    }

    static XliffDocument read(String name, InputStream in) throws IOException {
        try {
            return Xliff.read(in);
        } catch (InputException e) {
            Problem problem = e.problem();
            throw new InputException(
                    Problem.error(
                            problem.rule(), Position.NONE, name + ":" + problem.position() + ": " + problem.message()),
                    e);
        }
    }

    static XliffDocument readInput(Job job) throws IOException {
        try (InputStream in = job.open()) {
            return Xliff.read(in);
        }
    }

    /** A memory of these files, and of the TMX and XLIFF files in these folders. */
    static TranslationMemory memory(List<Path> given) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : given) {
            try (Stream<Path> below = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                below.filter(file -> Files.isRegularFile(file)
                                && (file.equals(path)
                                        || FileKinds.isXliff(file)
                                        || Exchange.of(file).equals(Optional.of(Exchange.TMX))))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return TranslationMemory.of(files);
    }
}
