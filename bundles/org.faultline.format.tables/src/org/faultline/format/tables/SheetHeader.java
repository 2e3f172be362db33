package org.faultline.format.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.format.tables.HeadingMatcher.Column;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;

/** The columns of one sheet, as its header row gives them. */
final class SheetHeader {
    private final String sheet;
    private final int row;
    private final List<String> texts;
    private final List<String> places = new ArrayList<>();
    private final Map<Integer, Column> columns = new TreeMap<>();

    /** @param units the row under the header if it holds units, or else empty */
    SheetHeader(
            String sheet,
            int row,
            List<SheetCell> cells,
            List<SheetCell> units,
            HeadingMatcher headings,
            SheetFindings remarks) {
        this.sheet = sheet;
        this.row = row;
        texts = cells.stream().map(SheetCell::text).toList();
        Map<Field, Integer> seen = new HashMap<>();
        for (int at = 0; at < texts.size(); at++) {
            String unit = at < units.size() ? bare(units.get(at).text()) : "";
            String heading = texts.get(at);
            places.add("column " + SheetCell.letters(at)
                    + (heading.isEmpty() ? "" : " " + SheetCell.quoted(heading.replaceAll("\\s+", " "))));
            if (heading.isEmpty()) {
                continue;
            }
            SheetPlace place = place(row, at);
            try {
                Optional<Column> found = headings.column(heading);
                if (found.isEmpty()) {
                    remarks.add(
                            Severity.WARNING,
                            place,
                            "is not a known column and is left out" + headings.suggestion(heading));
                    continue;
                }
                Column column = unit.isEmpty() ? found.get() : inUnit(found.get(), unit);
                if (seen.containsKey(column.field())) {
                    remarks.add(
                            Severity.ERROR,
                            place,
                            "gives " + column.field().name() + " again, after " + places.get(seen.get(column.field()))
                                    + "; remove one of them");
                } else {
                    seen.put(column.field(), at);
                    columns.put(at, column);
                    remarkOnUnit(column, headings.isName(heading), place, remarks);
                }
            } catch (IllegalArgumentException e) {
                remarks.add(Severity.ERROR, place, e.getMessage());
            }
        }
    }

    /** Whether the row under a header gives its units: one is known, none is a number, and none is under an id or a text. */
    static boolean isUnits(List<SheetCell> header, List<SheetCell> cells, HeadingMatcher headings) {
        List<String> units = cells.stream().map(cell -> bare(cell.text())).toList();
        return units.stream().anyMatch(UnitFactors::isKnown)
                && IntStream.range(0, Math.min(header.size(), units.size()))
                        .filter(at -> !units.get(at).isEmpty())
                        .allMatch(at -> units.get(at).matches("[\\p{L}%°].*")
                                && !headings.isText(header.get(at).text()));
    }

    /** The columns that are understood, by their number from 0. */
    Map<Integer, Column> columns() {
        return columns;
    }

    /** The number of the column with a feature, or -1. */
    int indexOf(EStructuralFeature feature) {
        return columns.entrySet().stream()
                .filter(entry -> entry.getValue().field().feature() == feature)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(-1);
    }

    int row() {
        return row;
    }

    int width() {
        return texts.size();
    }

    boolean hasHeading(int column) {
        return column < width() && !texts.get(column).isEmpty();
    }

    boolean isRepeatedBy(List<SheetCell> cells) {
        return width() > 1
                && cells.size() == width()
                && IntStream.range(0, width())
                        .allMatch(at -> cells.get(at).text().equals(texts.get(at)));
    }

    SheetPlace place(int number, int column) {
        return new SheetPlace(
                sheet, number, column < width() ? places.get(column) : "column " + SheetCell.letters(column));
    }

    private static Column inUnit(Column column, String unit) {
        BigDecimal factor = UnitFactors.required(unit, column.field());
        if (!column.unit().isEmpty() && factor.compareTo(column.factor()) != 0) {
            throw new IllegalArgumentException("the row under it gives another unit, " + SheetCell.quoted(unit));
        }
        return new Column(column.field(), unit, factor);
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[(\\[]|[)\\]]$", "").replaceFirst("^-$", "");
    }

    private static void remarkOnUnit(Column column, boolean isName, SheetPlace place, SheetFindings remarks) {
        String own = column.field().unit();
        if (column.factor().compareTo(BigDecimal.ONE) != 0) {
            remarks.add(
                    Severity.INFO,
                    place,
                    "is converted from " + column.unit() + " to " + (own.isEmpty() ? "a ratio" : own));
        } else if (column.unit().isEmpty() && !isName && !own.isEmpty()) {
            remarks.add(Severity.WARNING, place, "gives no unit, so a number without one is taken in " + own);
        }
    }
}
