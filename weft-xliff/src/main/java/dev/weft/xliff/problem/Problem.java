package dev.weft.xliff.problem;

/**
 * Something that is wrong with a file.
 *
 * @param rule a stable id that names the defect, such as {@code duplicate-unit-id}
 * @param message what is wrong and, where that is not plain, what to do
 */
public record Problem(String rule, Severity severity, Position position, String message) {
    public static Problem error(String rule, Position position, String message) {
        return new Problem(rule, Severity.ERROR, position, message);
    }

    public static Problem warning(String rule, Position position, String message) {
        return new Problem(rule, Severity.WARNING, position, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The problem as one line: {@code path:line:column: severity: message [rule]}. */
    public String format(String path) {
        return path + (position.line() == 0 ? ": " : ":") + this;
    }

    /** The same line for a terminal, with an error's severity in red and a warning's in yellow. */
    public String formatInColour(String path) {
        return path
                + (position.line() == 0 ? ": " : ":")
                + line((isError() ? "\033[1;31m" : "\033[1;33m") + severity + "\033[0m");
    }

    @Override
    public String toString() {
        return line(severity.toString());
    }

    private String line(String level) {
        return (position.line() == 0 ? "" : position + ": ") + level + ": " + message + " [" + rule + "]";
    }
}
