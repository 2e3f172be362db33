package org.faultline.format.tables;

/**
 * A cell, a row or a column of a sheet.
 *
 * @param row from 1, or 0 for the whole column
 * @param column as a message names it, or empty for the whole row
 */
record SheetPlace(String sheet, int row, String column) {
    String text() {
        return sheet + (row == 0 ? "" : ", row " + row) + (column.isEmpty() ? "" : ", " + column);
    }
}
