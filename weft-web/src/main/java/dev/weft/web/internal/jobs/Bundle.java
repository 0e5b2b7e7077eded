package dev.weft.web.internal.jobs;

import dev.weft.formats.shared.ZipEntries;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.http.Rejection;
import dev.weft.workflow.FileRole;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a dropped zip, under the paths that they are to have in a job. */
final class Bundle {
    /** What systems and editors leave in folders. */
    private static final Pattern CLUTTER =
            Pattern.compile("(?:.*/)?(?:(?:\\.|~\\$|__MACOSX/).*|Thumbs\\.db|desktop\\.ini)");

    private static final int LONGEST_PATH = 1000;

    private Bundle() {}

    /**
     * Unpacks a zip, and the zips at its top, as which the page sends a dropped one. The one folder that a zip holds is
     * dropped from the paths, unless the job has that folder. So {@code site-2/a.md} is a new version of {@code site/a.md}.
     */
    static List<NamedFile> unpack(NamedFile zip, Set<String> knownPaths, boolean isOutermost) throws IOException {
        ZipEntries archive = ZipEntries.of(zip.content());
        List<NamedFile> files = new ArrayList<>();
        List<NamedFile> nested = new ArrayList<>();
        for (String name : archive.names()) {
            String path = checked(name);
            if (!CLUTTER.matcher(path).matches()) {
                NamedFile file = new NamedFile(path, archive.read(name).orElseThrow());
                if (isOutermost && isZip(path) && !path.contains("/")) {
                    nested.addAll(unpack(file, knownPaths, false));
                } else {
                    files.add(file);
                }
            }
        }
        String wrapper = wrapper(files, knownPaths);
        return Stream.concat(
                        files.stream()
                                .map(file -> file.name().startsWith(wrapper)
                                        ? new NamedFile(file.name().substring(wrapper.length()), file.content())
                                        : file),
                        nested.stream())
                .toList();
    }

    static boolean isZip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** A path is only a label here, but it becomes one again in a download. */
    static String checked(String given) {
        String path = given.replace('\\', '/').replaceFirst("^(?:\\./)++", "");
        if (!ZipEntries.leadsDown(path)
                || path.length() > LONGEST_PATH
                || path.chars().anyMatch(Character::isISOControl)) {
            throw Rejection.badRequest("\"" + given + "\" is not a path below a folder");
        }
        return path;
    }

    /** A memory or a glossary may lie beside the folder. */
    private static String wrapper(List<NamedFile> files, Set<String> knownPaths) throws IOException {
        Set<String> tops = new HashSet<>();
        for (NamedFile file : files) {
            String folder = file.name().substring(0, file.name().indexOf('/') + 1);
            if (!folder.isEmpty()
                    || (!tops.contains("")
                            && !Set.of(FileRole.MEMORY, FileRole.GLOSSARY).contains(file.role()))) {
                tops.add(folder);
            }
        }
        String top = tops.size() == 1 ? tops.iterator().next() : "";
        return knownPaths.stream().anyMatch(path -> path.startsWith(top)) ? "" : top;
    }
}
