package org.faultline.format.tables;

import java.io.IOException;
import java.util.List;
import org.faultline.model.DataException;

/** A worksheet or a CSV file that can be read row by row. */
interface SheetSource {
    /** The longest row of a CSV file, or text in a workbook, in characters. */
    int LONGEST = 1 << 22;

    /** Takes the rows of a sheet. */
    interface Rows {
        /** Takes a row that is not empty. The first has the number 1. */
        void row(int number, List<SheetCell> cells) throws IOException;

        /** Takes a range of merged cells, after the last row. Columns count from 0. */
        default void merged(int top, int left, int bottom, int right) {}
    }

    /** The name that says what it holds. */
    String name();

    /** How a message names it. */
    String place();

    /** What is known of the decimal mark in its file. */
    DecimalMarks marks();

    /** @param headings the columns that it may have, which tell the delimiter of a CSV file */
    void read(HeadingMatcher headings, Rows rows) throws IOException, DataException;
}
