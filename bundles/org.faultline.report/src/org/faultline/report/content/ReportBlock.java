package org.faultline.report.content;

import java.util.List;
import java.util.Map;
import org.faultline.diagram.Scene;
import org.faultline.study.Table;
import org.faultline.study.Verdict;
import org.faultline.study.text.ReadableTable;

/** One piece of a report. */
public sealed interface ReportBlock {
    /** How much a text or a row should stand out. */
    enum Tone {
        PLAIN(0x202020),
        QUIET(0x606060),
        GOOD(0x00694A),
        DOUBT(0x8F5600),
        BAD(0xB81414);

        private final int colour;

        Tone(int colour) {
            this.colour = colour;
        }

        /** As 0xRRGGBB. */
        public int colour() {
            return colour;
        }

        static Tone of(Table table, int row) {
            Verdict verdict = table.loadings()
                    .map(columns -> Verdict.of(table.text(row, columns.verdict())))
                    .orElse(Verdict.OK);
            return verdict == Verdict.EXCEEDED
                    ? BAD
                    : verdict.compareTo(Verdict.OK) > 0 || mayBeLow(table, row) ? DOUBT : PLAIN;
        }

        static boolean mayBeLow(Table table, int row) {
            return table.notes(row).doubts().stream()
                    .anyMatch(doubt -> doubt.direction().mayBeLow());
        }
    }

    /** A heading within a section. */
    record Heading(String text, boolean isMinor) implements ReportBlock {}

    /** Running text. */
    record Paragraph(String text, Tone tone) implements ReportBlock {}

    /** Labelled lines, such as a title block. */
    record Facts(Map<String, String> lines) implements ReportBlock {}

    /** Empty boxes for names, signatures and dates. */
    record Signatures(List<String> roles) implements ReportBlock {
        public static final List<String> HEADINGS = List.of("Name", "Signature", "Date");
    }

    /**
     * A table.
     *
     * @param sheet its own sheet's name in a workbook, or empty if it stays with its section
     */
    record Grid(ReadableTable cells, String sheet) implements ReportBlock {
        public Tone tone(int row) {
            return Tone.of(cells.table(), row);
        }
    }

    /** A diagram or a chart. */
    record Figure(Scene scene, String caption) implements ReportBlock {}

    /** Steps of a derivation. */
    record Working(List<Line> lines) implements ReportBlock {
        /**
         * One step. A remark has no sides, and its words are the source.
         *
         * @param sides what the symbol equals, with the result last
         */
        public record Line(String symbol, List<String> sides, String source, boolean isDefault) {}
    }
}
