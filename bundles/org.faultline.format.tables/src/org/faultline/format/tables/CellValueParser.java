package org.faultline.format.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.faultline.format.tables.HeadingMatcher.Column;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;

/** Turns cells into values. What depends on later rows waits until {@link #finish}. */
final class CellValueParser {
    /** As spreadsheets in other languages write them to CSV. */
    private static final Set<String> TRUE = Set.of("y", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro");

    private static final Set<String> FALSE = Set.of("n", "falsch", "faux", "falso", "onwaar");

    private final SheetNetworkBuilder assembly;
    private final SheetFindings remarks;
    private final List<Runnable> waiting = new ArrayList<>();

    CellValueParser(SheetNetworkBuilder assembly, SheetFindings remarks) {
        this.assembly = assembly;
        this.remarks = remarks;
    }

    void set(SheetNetworkBuilder.Entry entry, Column column, SheetCell cell, DecimalMarks marks, SheetPlace place) {
        Field field = column.field();
        attempt(entry, field, place, () -> {
            if (field.isNumber() && cell.type() != SheetCell.Type.FAULT) {
                setNumber(entry, column, cell, marks, place);
            } else if (field.feature() instanceof EReference reference) {
                link(entry, field, reference.getEReferenceType(), cell.asText(), place);
            } else {
                entry.set(field, field.parse(isFlag(field) ? flag(cell) : cell.asText()));
            }
        });
    }

    void finish() {
        waiting.forEach(Runnable::run);
    }

    static boolean isFlag(Field field) {
        Class<?> type = field.feature().getEType().getInstanceClass();
        return type == boolean.class || type == Boolean.class;
    }

    private static String flag(SheetCell cell) {
        String word = (cell.type() == SheetCell.Type.NUMBER ? cell.text() : cell.asText())
                .replaceFirst("^([01])[.,]0+$", "$1");
        String key = word.toLowerCase(Locale.ROOT);
        return TRUE.contains(key) ? "true" : FALSE.contains(key) ? "false" : word;
    }

    private void link(SheetNetworkBuilder.Entry entry, Field field, EClass type, String text, SheetPlace place) {
        Asset known = assembly.withId(text);
        if (type.isInstance(known)) {
            entry.set(field, known);
            return;
        }
        waiting.add(() -> {
            List<Asset> found = assembly.find(text, type);
            if (found.size() == 1) {
                entry.set(field, found.get(0));
            } else {
                remarks.error(place, entry.object(), field, () -> assembly.whyNotFound(text, type));
            }
        });
    }

    private void setNumber(
            SheetNetworkBuilder.Entry entry, Column column, SheetCell cell, DecimalMarks marks, SheetPlace place) {
        Field field = column.field();
        if (cell.type() == SheetCell.Type.NUMBER) {
            NumberFormat format = cell.format();
            store(entry, field, format.shown(Numbers.parse(cell.text())).multiply(column.factor(format.unit())));
            return;
        }
        Numeral numeral = Numeral.of(cell.text());
        if (!numeral.unit().isEmpty() && Numeral.looksLikeDate(cell.text())) {
            throw new IllegalArgumentException(SheetCell.quoted(cell.text()) + " is a date, not a number");
        }
        BigDecimal value = numeral.value().multiply(column.factor(numeral.unit()));
        if (!numeral.inDoubt()) {
            marks.saw(numeral.mark());
            store(entry, field, value);
            return;
        }
        waiting.add(() -> attempt(entry, field, place, () -> {
            boolean decimal = marks.isDecimal(numeral);
            store(entry, field, decimal ? value : value.movePointRight(3));
            if (!decimal) {
                remarks.add(
                        Severity.WARNING,
                        place,
                        SheetCell.quoted(cell.text()) + " is taken as "
                                + numeral.value().movePointRight(3).toPlainString() + ", since the file has decimal "
                                + (numeral.mark() == ',' ? "points" : "commas"));
            }
        }));
    }

    private static void store(SheetNetworkBuilder.Entry entry, Field field, BigDecimal value) {
        entry.set(field, field.parse(value.toString()));
    }

    private void attempt(SheetNetworkBuilder.Entry entry, Field field, SheetPlace place, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            remarks.error(place, entry.object(), field, e::getMessage);
        }
    }
}
