package org.faultline.format.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.format.tables.HeadingMatcher.Column;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.Asset;
import org.faultline.model.network.NetworkPackage;

/** Finds the header of a sheet, and makes an object of each row under it. */
final class SheetReader implements SheetSource.Rows {
    /** Rows with content among which the header is looked for. */
    static final int FIRST_ROWS = 30;

    private static final Pattern TOTAL = Pattern.compile("(?i)(totals?|sum):?");

    private record Row(int number, List<SheetCell> cells) {}

    private final SheetSource sheet;
    private final SheetKind kind;
    private final HeadingMatcher headings;
    private final SheetNetworkBuilder assembly;
    private final SheetFindings remarks;
    private final CellValueParser values;
    private final List<Row> first = new ArrayList<>();
    private final Set<Integer> unheaded = new HashSet<>();
    private boolean started;
    private @Nullable SheetHeader header;
    private int idColumn;
    private int objects;

    SheetReader(
            SheetSource sheet,
            SheetKind kind,
            SheetNetworkBuilder assembly,
            CellValueParser values,
            SheetFindings remarks) {
        this.sheet = sheet;
        this.kind = kind;
        this.assembly = assembly;
        this.values = values;
        this.remarks = remarks;
        headings = new HeadingMatcher(kind);
    }

    void read() throws IOException, DataException {
        sheet.read(headings, this);
        if (first.isEmpty()) {
            remark(Severity.WARNING, 0, "is empty, without even a header");
        }
        start();
    }

    @Override
    public void row(int number, List<SheetCell> cells) {
        SheetHeader known = header;
        if (known != null) {
            take(known, number, cells);
        } else if (!started) {
            first.add(new Row(number, cells));
            if (first.size() == FIRST_ROWS) {
                start();
            }
        }
    }

    @Override
    public void merged(int top, int left, int bottom, int right) {
        start();
        SheetHeader known = header;
        if (known == null || top <= known.row()) {
            return;
        }
        List<Integer> covered = known.columns().keySet().stream()
                .filter(column -> column >= left && column <= right)
                .toList();
        // A text across columns may be a comment, but a number would reach only the first of them.
        boolean across = covered.size() > 1
                && covered.get(0) == left
                && left > 0
                && known.columns().get(left).field().isNumber();
        if (across || bottom > top && !covered.isEmpty()) {
            remarks.add(
                    Severity.ERROR,
                    known.place(top, covered.get(0)),
                    "is merged "
                            + (bottom > top ? "down to row " + bottom : "across to column " + SheetCell.letters(right))
                            + "; unmerge the cells and fill in each");
        }
    }

    private void start() {
        if (started || first.isEmpty()) {
            return;
        }
        started = true;
        int[] scores = first.stream()
                .mapToInt(row -> headings.score(row.cells().stream().map(SheetCell::text)))
                .toArray();
        int best = IntStream.range(0, scores.length).reduce(0, (a, b) -> scores[b] > scores[a] ? b : a);
        if (scores[best] == 0) {
            remark(
                    Severity.ERROR,
                    0,
                    "has no header row; it needs headings such as "
                            + kind.fields().stream().limit(3).map(kind::heading).collect(Collectors.joining(", ")));
            return;
        }
        Row top = first.get(best);
        if (best > 0) {
            remark(Severity.INFO, top.number(), "is the header; what stands above it is left out");
        }
        first.stream()
                .limit(best)
                .filter(row -> filled(row) > 1 && 2 * filled(row) > filled(top))
                .forEach(row -> remark(
                        Severity.WARNING,
                        row.number(),
                        "lies above the header and is left out, though it looks like data"));
        boolean hasUnits = best + 1 < first.size()
                && SheetHeader.isUnits(top.cells(), first.get(best + 1).cells(), headings);
        var found = new SheetHeader(
                sheet.place(),
                top.number(),
                top.cells(),
                hasUnits ? first.get(best + 1).cells() : List.of(),
                headings,
                remarks);
        idColumn = found.indexOf(NetworkPackage.Literals.ASSET__ID);
        if (kind.isAsset() && idColumn < 0) {
            idColumn = found.indexOf(NetworkPackage.Literals.ASSET__NAME);
            if (idColumn < 0) {
                remark(Severity.ERROR, top.number(), "has no column 'id'");
                return;
            }
            remark(Severity.INFO, top.number(), "has no column 'id', so the names are the ids");
        }
        header = found;
        first.stream().skip(best + (hasUnits ? 2 : 1)).forEach(row -> take(found, row.number(), row.cells()));
    }

    private void take(SheetHeader known, int number, List<SheetCell> cells) {
        if (known.isRepeatedBy(cells) || isComment(cells)) {
            remark(Severity.INFO, number, "is a comment or the header again, and is left out");
            return;
        }
        // An id such as #1 is only a number.
        if (startsWithHash(cells) && !cells.get(0).text().matches("#\\d+")) {
            remark(Severity.WARNING, number, "starts with # but has more values, so it is no comment and is read");
        }
        checkWidth(known, number, cells);
        if (known.columns().keySet().stream().allMatch(at -> cell(cells, at).isEmpty())) {
            return;
        }
        if (++objects > 1 && kind.type() == NetworkPackage.Literals.NETWORK) {
            remark(Severity.ERROR, number, "is a second row of settings; there can be only one");
            return;
        }
        SheetNetworkBuilder.Entry entry = assembly.create(kind, new SheetPlace(sheet.place(), number, ""));
        if (entry.object() instanceof Asset asset) {
            identify(asset, cell(cells, idColumn), known.place(number, idColumn));
        }
        known.columns().forEach((at, column) -> {
            if (!cell(cells, at).isEmpty() && column.field().feature() != NetworkPackage.Literals.ASSET__ID) {
                values.set(entry, column, cells.get(at), sheet.marks(), known.place(number, at));
            }
        });
    }

    private void identify(Asset asset, SheetCell cell, SheetPlace place) {
        try {
            if (cell.isEmpty()) {
                throw new IllegalArgumentException("the row has no id");
            }
            asset.setId(cell.asText());
            assembly.register(asset, place);
            if (Numeral.looksLikeDate(asset.getId())) {
                remarks.add(
                        Severity.WARNING,
                        place,
                        "the id " + SheetCell.quoted(asset.getId())
                                + " looks like a date; a spreadsheet may have changed it");
            }
            if (TOTAL.matcher(asset.getId()).matches()) {
                remarks.add(
                        Severity.WARNING,
                        place,
                        "is read as one more " + kind.name() + "; if it is a row of totals, delete it");
            }
        } catch (IllegalArgumentException e) {
            remarks.add(Severity.ERROR, place, e.getMessage());
        }
    }

    /** A decimal comma without quotes, in a file that commas separate, moves the values after it to other columns. */
    private void checkWidth(SheetHeader known, int number, List<SheetCell> cells) {
        String delimiter = sheet.marks().delimiter();
        boolean commas = delimiter.equals(",");
        if (!delimiter.isEmpty() && cells.size() < known.width() && known.hasHeading(cells.size())) {
            remark(
                    Severity.WARNING,
                    number,
                    "has " + cells.size() + " values under " + known.width()
                            + " headings; the last are taken as empty");
        }
        if (!delimiter.isEmpty()
                && cells.size() > known.width()
                && (cells.stream().skip(known.width()).anyMatch(cell -> !cell.isEmpty())
                        || commas && maySplitNumber(known, cells))) {
            remark(
                    Severity.ERROR,
                    number,
                    "has " + cells.size() + " values under " + known.width() + " headings; a value with "
                            + SheetCell.quoted(delimiter) + " in it needs quotes");
            return;
        }
        for (int at = 0; at < cells.size(); at++) {
            if (!cells.get(at).isEmpty() && !known.hasHeading(at) && unheaded.add(at)) {
                remarks.add(
                        commas && at > 0 && maySplitNumber(known, cells) ? Severity.ERROR : Severity.WARNING,
                        known.place(number, at),
                        "has a value but no heading, and is left out");
            }
        }
    }

    private static boolean maySplitNumber(SheetHeader known, List<SheetCell> cells) {
        for (Map.Entry<Integer, Column> column : known.columns().entrySet()) {
            int at = column.getKey();
            if (column.getValue().field().isNumber()
                    && cell(cells, at).text().matches("[+-]?\\d+")
                    && cell(cells, at + 1).text().matches("\\d[\\d.]*")) {
                return true;
            }
        }
        return false;
    }

    private boolean isComment(List<SheetCell> cells) {
        return startsWithHash(cells) && cells.stream().skip(1).allMatch(SheetCell::isEmpty);
    }

    private boolean startsWithHash(List<SheetCell> cells) {
        return kind.isAsset()
                && cells.get(0).type() == SheetCell.Type.TEXT
                && cells.get(0).text().startsWith("#");
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static SheetCell cell(List<SheetCell> cells, int column) {
        return column < cells.size() ? cells.get(column) : SheetCell.EMPTY;
    }

    private void remark(Severity severity, int row, String message) {
        remarks.add(severity, new SheetPlace(sheet.place(), row, ""), message);
    }
}
