package org.faultline.format.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.faultline.model.DataException;
import org.faultline.study.Parts;
import org.faultline.study.io.ReadLimits;

/**
 * The sheets of an .xlsx file, and what their cells share. Fastexcel's reader is not used: it unpacks the file itself, past
 * our limits, keeps all shared text even for a count, and leaves _xHHHH_ escapes as they are.
 */
final class XlsxWorkbook {
    /** Numbers of the built-in formats for dates and times, with the East Asian and Thai ones. */
    private static final Pattern DATE_IDS = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private static final Map<String, String> BUILT_IN =
            Map.of("1", "0", "2", "0.00", "9", "0%", "10", "0.00%", "11", "0.00E+00", "48", "##0.0E+0");

    private final Parts parts;
    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, String> targetsByType = new HashMap<>();
    private final List<SheetSource> sheets = new ArrayList<>();
    private final List<SheetCell> texts = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private boolean uncalculated;

    XlsxWorkbook(Parts parts) throws IOException, DataException {
        this.parts = parts;
        String main = parts.names().stream()
                .filter(name -> name.matches("(?i)([^/]+/)?workbook\\d*\\.xml"))
                .findFirst()
                .orElseThrow(() -> new DataException("it is a zip, but not an .xlsx workbook"));
        String folder = main.substring(0, main.indexOf('/') + 1);
        XlsxPartParser.read(
                parts, folder + "_rels/" + main.substring(folder.length()) + ".rels", (name, attributes) -> {
                    String target = attributes.apply("Target");
                    String part = target.startsWith("/") ? target.substring(1) : folder + target;
                    String type = attributes.apply("Type");
                    targets.put(attributes.apply("Id"), part);
                    targetsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
                    checkCount(targets.size());
                });
        var marks = new DecimalMarks();
        XlsxPartParser.read(parts, main, (name, attributes) -> {
            if (name.equals("sheet")) {
                sheets.add(new Tab(
                        this, attributes.apply("name"), targets.getOrDefault(attributes.apply("id"), "?"), marks));
                checkCount(sheets.size());
            }
            uncalculated |=
                    name.equals("calcPr") && attributes.apply("fullCalcOnLoad").matches("1|true");
        });
    }

    private record Tab(XlsxWorkbook book, String name, String part, DecimalMarks marks) implements SheetSource {
        @Override
        public String place() {
            return "sheet " + SheetCell.quoted(name);
        }

        @Override
        public void read(HeadingMatcher headings, Rows rows) throws IOException {
            XlsxPartParser.read(book.parts, part, new TabReader(book, place(), rows));
        }
    }

    List<SheetSource> sheets() {
        return sheets;
    }

    /** Reads the shared texts and the number formats. Rows can be counted without them. */
    void load() throws IOException {
        if (targetsByType.containsKey("sharedStrings")) {
            var text = new RichText();
            XlsxPartParser.read(parts, targetsByType.get("sharedStrings"), new XlsxPartParser.Visitor() {
                @Override
                public void start(String name, UnaryOperator<String> attributes) {
                    text.start(name);
                }

                @Override
                public void end(String name, CharSequence content) throws IOException {
                    text.end(name, content);
                    if (name.equals("si")) {
                        texts.add(text.take());
                    }
                }
            });
        }
        if (targetsByType.containsKey("styles")) {
            Map<String, String> codes = new HashMap<>(BUILT_IN);
            boolean[] ofCells = {false};
            XlsxPartParser.read(parts, targetsByType.get("styles"), (name, attributes) -> {
                String id = attributes.apply("numFmtId");
                if (name.equals("numFmt")) {
                    codes.put(id, attributes.apply("formatCode"));
                } else if (name.equals("cellXfs") || name.equals("cellStyleXfs")) {
                    ofCells[0] = name.equals("cellXfs");
                } else if (name.equals("xf") && ofCells[0]) {
                    styles.add(NumberFormat.of(
                            codes.getOrDefault(id, DATE_IDS.matcher(id).matches() ? "d" : "")));
                }
            });
        }
    }

    /** Whether the program that wrote it asks for all formulas to be calculated, so that a stored 0 is only a filler. */
    boolean isUncalculated() {
        return uncalculated;
    }

    SheetCell text(int index) {
        return index >= 0 && index < texts.size()
                ? texts.get(index)
                : SheetCell.ofFault("its text is missing from the file");
    }

    SheetCell number(String stored, int style) {
        if (style < 0 || style >= styles.size()) {
            return style == 0
                    ? new SheetCell(SheetCell.Type.NUMBER, stored, NumberFormat.GENERAL)
                    : SheetCell.ofFault("its format is missing from the file");
        }
        NumberFormat format = styles.get(style);
        return format.isDate() ? date() : new SheetCell(SheetCell.Type.NUMBER, stored, format);
    }

    static SheetCell date() {
        return SheetCell.ofFault(
                "the spreadsheet has turned this into a date or a time; format the cell as text or as a number, and type it again");
    }

    private static void checkCount(int count) throws IOException {
        if (count > ReadLimits.PARTS) {
            throw new IOException("it lists more than " + ReadLimits.PARTS + " parts, which is the limit");
        }
    }
}
