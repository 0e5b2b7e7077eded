package dev.weft.formats.support.styled;

/**
 * The types of a document's paragraphs. Those in a table say where rows and cells start, so that a preview can lay it out:
 *
 * <pre>
 * | Apple  (row)         | October (cell) |
 * | Boskoop (cell-text)  |                |
 * </pre>
 */
public final class BlockTypes {
    public static final String HEADING = "heading";
    public static final String LIST_ITEM = "list-item";
    public static final String ROW = "row";
    public static final String CELL = "cell";
    public static final String CELL_TEXT = "cell-text";

    private int openRows;
    private String next = ROW;

    public void inRow(Runnable read) {
        openRows++;
        next = ROW;
        read.run();
        openRows--;
    }

    public void startCell() {
        next = next.equals(ROW) ? ROW : CELL;
    }

    public boolean isInTable() {
        return openRows > 0;
    }

    /** The type of the next paragraph, which outside a table is its own. */
    public String next(String own) {
        return isInTable() ? next : own;
    }

    /** Notes that the paragraph has become a unit. */
    public void taken() {
        next = CELL_TEXT;
    }
}
