package org.faultline.format.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Field;

/** The sheet of a workbook that explains the columns of the others. */
final class HelpSheet {
    static final String NAME = "Help";

    private static final List<String> HEADINGS =
            List.of("Sheet", "Column", "Meaning", "Symbol", "Unit", "Values", "If empty", "Notes");
    private static final int[] WIDTHS = {26, 24, 42, 14, 11, 36, 10, 110};

    private HelpSheet() {}

    static void write(Worksheet sheet, List<SheetExport.Page> pages) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        for (SheetExport.Page page : pages) {
            SheetKind kind = page.kind();
            String about = kind.type() == ContentsSheet.ROW
                    ? "Diagrams and other data without a sheet of their own. There is no need to edit it."
                    : Objects.requireNonNullElse(EcoreUtil.getAnnotation(kind.type(), Field.ANNOTATION, "help"), "");
            sheet.range(rows.size(), 0, rows.size(), HEADINGS.size() - 1)
                    .style()
                    .bold()
                    .fillColor("F2F2F2")
                    .set();
            rows.add(List.of(kind.name(), "", Field.labelOf(kind.type()), "", "", "", "", about));
            for (Field field : kind.fields()) {
                String fallback =
                        Objects.toString(field.feature().getDefaultValue(), "").replace("unknown", "");
                rows.add(List.of(
                        kind.name(),
                        kind.heading(field),
                        field.label(),
                        field.symbol(),
                        field.unit(),
                        values(field),
                        fallback,
                        field.help()));
            }
        }
        for (int column = 0; column < HEADINGS.size(); column++) {
            sheet.width(column, WIDTHS[column]);
            for (int row = 0; row < rows.size(); row++) {
                if (!rows.get(row).get(column).isEmpty()) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
        }
        WorkbookFormat.styleHeader(sheet, HEADINGS.size());
        sheet.setAutoFilter(0, 0, rows.size() - 1, HEADINGS.size() - 1);
    }

    /** The words that a field takes, if it takes only some. */
    static List<String> choices(Field field) {
        return field.feature().getEType() instanceof EEnum words
                ? words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    private static String values(Field field) {
        if (field.feature() instanceof EReference reference) {
            return Field.labelOf(reference.getEReferenceType()) + ": its id or unique name";
        }
        if (field.isNumber()) {
            return ("number "
                            + Objects.requireNonNullElse(
                                    EcoreUtil.getAnnotation(field.feature(), Field.ANNOTATION, "range"), ""))
                    .strip();
        }
        return CellValueParser.isFlag(field)
                ? "true, false"
                : choices(field).isEmpty() ? "text" : String.join(", ", choices(field));
    }
}
