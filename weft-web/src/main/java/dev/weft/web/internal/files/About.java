package dev.weft.web.internal.files;

import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Request;
import dev.weft.workflow.FileRole;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What is stored about a file beside its content.
 *
 * @param order sorts files by when they were added
 * @param job the id of its job; empty for a file on its own
 * @param path in a job, that of the document which it is or translates
 * @param language in a job, the target language of an XLIFF file
 * @param isUnsaved whether it has been edited since it was last downloaded
 * @param copies how many copies of it have gone out or come back
 */
public record About(
        String name, Kind kind, long order, String job, String path, String language, boolean isUnsaved, int copies) {
    /** What a file is for. */
    public enum Kind {
        XLIFF,
        DOCUMENT,
        MEMORY,
        GLOSSARY,
        /** A file of a job that has nothing to translate, such as a picture. */
        ATTACHMENT;

        public static Kind of(FileRole role) {
            return switch (role) {
                case XLIFF -> XLIFF;
                case MEMORY -> MEMORY;
                case GLOSSARY -> GLOSSARY;
                case REVIEW_TABLE, DOCUMENT -> DOCUMENT;
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static About of(String name, Kind kind) {
        return new About(name, kind, 0, "", "", "", false, 0);
    }

    public static About read(Map<?, ?> json) {
        return new About(
                text(json, "name"),
                Request.choose("kind", text(json, "kind"), List.of(Kind.values())),
                json.get("order") instanceof Number number ? number.longValue() : 0,
                text(json, "job"),
                text(json, "path"),
                text(json, "language"),
                Boolean.TRUE.equals(json.get("unsaved")),
                json.get("copies") instanceof Number number ? number.intValue() : 0);
    }

    public About in(String ownJob, String ownPath, String ownLanguage) {
        return new About(name, kind, order, ownJob, ownPath, ownLanguage, isUnsaved, copies);
    }

    About at(long place) {
        return new About(name, kind, place, job, path, language, isUnsaved, copies);
    }

    About with(boolean unsaved, int copyCount) {
        return new About(name, kind, order, job, path, language, unsaved, copyCount);
    }

    byte[] bytes() {
        return Json.object()
                .with("kind", kind)
                .with("name", name)
                .with("order", order)
                .with("job", job)
                .with("path", path)
                .with("language", language)
                .with("unsaved", isUnsaved)
                .with("copies", copies)
                .bytes();
    }

    private static String text(Map<?, ?> json, String field) {
        return json.get(field) instanceof String text ? text : "";
    }
}
