package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Spelling;
import org.faultline.model.base.CommonBase;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;

/** A block from a spreadsheet on its way into a sheet. All of it is checked before any of it is written. */
final class PastedBlock {
    private record Cell(Asset asset, ValueSlot slot, @Nullable Object value) {}

    private final Document document;
    private final EntrySheet sheet;
    private final List<Optional<ValueSlot>> columns = new ArrayList<>();
    private final BitSet headings = new BitSet();
    private final List<Cell> cells = new ArrayList<>();
    private final Set<Asset> rows = new LinkedHashSet<>();
    private final Set<String> ids = new HashSet<>();
    private final List<String> problems = new ArrayList<>();

    PastedBlock(Document document, EntrySheet sheet, CellCursor cursor, String text) {
        this.document = document;
        this.sheet = sheet;
        List<List<String>> block = Tsv.parse(text);
        boolean headed = block.size() > 1 && isHeader(block.get(0));
        if (headed) {
            readHeader(block.get(0));
        } else {
            sheet.columns().stream().skip(cursor.column()).map(Optional::of).forEach(columns::add);
        }
        List<List<String>> body = block.subList(headed ? 1 : 0, block.size());
        var sign = new DecimalSign(body.stream().flatMap(row -> IntStream.range(0, row.size())
                .filter(column ->
                        slotAt(column).filter(slot -> slot.field().isNumber()).isPresent())
                .mapToObj(row::get)));
        if (block.size() == 1 && block.get(0).size() == 1 && cursor.asset().isPresent()) {
            cursor.targets().stream()
                    .takeWhile(asset -> problems.isEmpty())
                    .forEach(asset -> readRow(1, block.get(0), asset, sign));
            return;
        }
        int idColumn = headed ? columns.indexOf(Optional.of(sheet.slots().get(0))) : -1;
        // The cursor is at the end of a selection that was made downwards.
        List<Asset> targets = cursor.rows().size() == body.size()
                ? cursor.rows()
                : sheet.rows().subList(cursor.row(), sheet.rows().size());
        for (int index = 0; index < body.size(); index++) {
            List<String> row = body.get(index);

            Optional<Asset> known = idColumn >= 0
                    ? named(idColumn < row.size() ? row.get(idColumn) : "")
                    : index < targets.size() ? Optional.of(targets.get(index)) : Optional.empty();
            if (known.isPresent() || !row.stream().allMatch(String::isBlank)) {
                readRow(
                        index + (headed ? 2 : 1),
                        row,
                        known.orElseGet(() -> (Asset) EcoreUtil.create(sheet.kind())),
                        sign);
            }
        }
    }

    /** Every cell that cannot be taken, by its row and column in the block. */
    List<String> problems() {
        return problems;
    }

    /** The rows that it changes or adds. */
    List<Asset> rows() {
        return List.copyOf(rows);
    }

    /** Writes it as one undo step. Call it only if there are no problems. */
    void apply() {
        Network network = document.network();
        document.edit("Paste", () -> {
            cells.forEach(cell -> EntryRules.write(network, cell.asset(), cell.slot(), cell.value()));
            List<Asset> added =
                    rows.stream().filter(asset -> asset.eContainer() == null).toList();
            // Rows with an id of their own go first, so that no other row is given it.
            NetworkParts.add(
                    network,
                    added.stream()
                            .sorted(Comparator.comparing(asset -> asset.getId() == null))
                            .toList());
        });
    }

    private Optional<Asset> named(String text) {
        return Stream.of(text, text.strip())
                .flatMap(id ->
                        document
                                .asset(id)
                                .filter(asset -> asset.eClass() == sheet.kind() && id.equals(asset.getId()))
                                .stream())
                .findFirst();
    }

    private Optional<ValueSlot> slotAt(int column) {
        return column < columns.size() ? columns.get(column) : Optional.empty();
    }

    private boolean isHeader(List<String> row) {
        List<String> filled = row.stream().filter(cell -> !cell.isBlank()).toList();
        long known = filled.stream()
                .filter(cell -> !headed(cell).isEmpty()
                        || !headed(cell.replaceFirst("[(\\[][^(\\[]*$", "")).isEmpty())
                .count();
        return known > 0 && 2 * known >= filled.size();
    }

    /** The slots that a heading could mean: by name, by label, or by label and unit. */
    private List<ValueSlot> headed(String heading) {
        String key = Spelling.key(heading.replace('[', '(').replace(']', ')'));
        // The case of a unit matters: mΩ is not MΩ.
        return sheet.slots().stream()
                .flatMap(shown -> {
                    ValueSlot stored = shown.inView(false, sheet.kind());
                    return key.equals(Spelling.key(shown.field().name()))
                            ? Stream.of(stored)
                            : key.equals(Spelling.key(shown.label()))
                                    ? Stream.of(shown)
                                    : Stream.of(stored, shown.inView(true, sheet.kind()))
                                            .distinct()
                                            .filter(slot -> key.equals(Spelling.key(slot.heading()))
                                                    && heading.contains(slot.unit()));
                })
                .toList();
    }

    private List<String> meanings(String heading) {
        return headed(heading).stream()
                .map(slot -> slot.field().name())
                .distinct()
                .toList();
    }

    private void readHeader(List<String> row) {
        for (String heading : row) {
            List<String> meanings = meanings(heading);
            if (meanings.size()
                    > row.stream()
                            .filter(other -> meanings(other).equals(meanings))
                            .count()) {
                refuse(
                        1,
                        columns.size(),
                        "'" + heading + "' fits several columns; write " + String.join(" or ", meanings));
                columns.add(Optional.empty());
                continue;
            }
            Optional<ValueSlot> slot = headed(heading).stream()
                    .filter(candidate -> columns.stream()
                            .flatMap(Optional::stream)
                            .noneMatch(taken -> taken.field() == candidate.field()))
                    .findFirst();
            if (slot.isEmpty() && !heading.isBlank()) {
                refuse(
                        1,
                        columns.size(),
                        headed(heading).isEmpty()
                                ? "'" + heading + "' is not a column of this table"
                                        + Spelling.suggestion(
                                                heading,
                                                sheet.slots().stream()
                                                        .map(ValueSlot::heading)
                                                        .toList())
                                : "'" + heading + "' comes twice");
            }
            columns.add(slot);
        }
        // Cells under a heading that was refused are not listed again.
        IntStream.range(0, row.size())
                .filter(column -> !row.get(column).isBlank())
                .forEach(headings::set);
    }

    private void readRow(int number, List<String> row, Asset asset, DecimalSign sign) {
        rows.add(asset);
        List<ValueSlot> given = new ArrayList<>();
        // A value in per cent refers to the bus and the rating that its row will have, so it is read after them.
        Asset draft = EcoreUtil.copy(asset);
        int[] order = IntStream.concat(
                        IntStream.range(0, row.size()).filter(column -> !hasBase(column)),
                        IntStream.range(0, row.size()).filter(this::hasBase))
                .toArray();
        for (int column : order) {
            String text = row.get(column);
            Optional<ValueSlot> slot = slotAt(column);
            try {
                if (slot.isPresent()) {
                    readCell(asset, draft, slot.get(), slot.get().field().isNumber() ? sign.typed(text) : text, given);
                } else if (!text.isBlank() && !headings.get(column)) {
                    refuse(number, column, "There is no column for '" + text + "'");
                }
            } catch (IllegalArgumentException e) {
                refuse(number, column, Objects.toString(e.getMessage(), "This cannot be read"));
            }
        }
    }

    private boolean hasBase(int column) {
        return slotAt(column).filter(this::hasBase).isPresent();
    }

    private boolean hasBase(ValueSlot slot) {
        return CommonBase.applies(slot.field(), sheet.kind());
    }

    private void readCell(Asset asset, Asset draft, ValueSlot slot, String text, List<ValueSlot> given) {
        if (slot.isId() && text.isBlank() && asset.eContainer() == null) {
            return;
        }
        Object value = slot.isId() && text.equals(asset.getId())
                ? text
                : EntryRules.read(document, hasBase(slot) ? draft : asset, slot, text);
        if (slot.field().attachment().isEmpty()) {
            draft.eSet(slot.feature(), value);
        }
        if (slot.isId() && !ids.add(ValueSlot.textOf(value))) {
            throw new IllegalArgumentException("The id " + value + " comes twice");
        }
        if (value != null) {
            for (ValueSlot other : given) {
                if (EntryRules.exclude(slot.field(), other.field())) {
                    throw new IllegalArgumentException("Give this or '" + other.label() + "', not both");
                }
            }
            given.add(slot);
        }
        if (!Objects.equals(value, slot.value(asset))) {
            cells.add(new Cell(asset, slot, value));
        }
    }

    private void refuse(int row, int column, String message) {
        problems.add("Row " + row + ", column " + (column + 1)
                + slotAt(column).map(slot -> " (" + slot.label() + ")").orElse("") + ": " + message);
    }
}
