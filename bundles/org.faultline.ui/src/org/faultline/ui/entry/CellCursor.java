package org.faultline.ui.entry;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.network.Asset;

/** The current cell and the selected rows of a sheet. After the last row comes a blank one, in which a new row is begun. */
final class CellCursor {
    private final EntrySheet sheet;
    private final Set<Asset> selected = new HashSet<>();
    private Optional<Asset> current = Optional.empty();
    private ValueSlot slot;
    private int row;
    private int anchor;

    CellCursor(EntrySheet sheet) {
        this.sheet = sheet;
        slot = sheet.columns().get(0);
        place(0);
    }

    int row() {
        return row;
    }

    int column() {
        return sheet.columns().indexOf(slot);
    }

    ValueSlot slot() {
        return slot;
    }

    /** The asset of the current row, or empty in the blank row. */
    Optional<Asset> asset() {
        return current;
    }

    boolean isSelected(Asset asset) {
        return selected.contains(asset);
    }

    /** The selected rows, from top to bottom. */
    List<Asset> selection() {
        return sheet.rows().stream().filter(selected::contains).toList();
    }

    /** The rows that a command acts on: the selected ones if the current row is among them, or else that one. */
    List<Asset> rows() {
        return current.filter(selected::contains).isPresent()
                ? selection()
                : current.stream().toList();
    }

    /** The rows that take a value entered at the cursor. */
    List<Asset> targets() {
        return slot.isKey() ? current.stream().toList() : rows();
    }

    void toColumn(int column) {
        slot = sheet.columns().get(Math.max(0, Math.min(sheet.columns().size() - 1, column)));
    }

    /** @param extend whether to select all rows from where the selection began, and not just this one */
    void toRow(int target, boolean extend) {
        int size = sheet.rows().size();
        place(extend ? Math.min(size - 1, target) : target);
        anchor = extend ? Math.min(anchor, size) : row;
        selected.clear();
        selected.addAll(sheet.rows().subList(Math.min(anchor, row), Math.min(size, Math.max(anchor, row) + 1)));
    }

    void toggle(int target) {
        place(target);
        anchor = row;
        current.filter(asset -> !selected.remove(asset)).ifPresent(selected::add);
    }

    /** Selects those of the objects that are rows, and moves to the first unless the current row is among them. */
    void select(Collection<? extends EObject> objects) {
        Set<EObject> wanted = new HashSet<>(objects);
        List<Asset> found = sheet.rows().stream().filter(wanted::contains).toList();
        selected.clear();
        selected.addAll(found);
        if (!found.isEmpty() && current.filter(selected::contains).isEmpty()) {
            place(sheet.rows().indexOf(found.get(0)));
            anchor = row;
        }
    }

    /** Stays with its asset after the rows or the columns have changed. */
    void follow() {
        int before = row;
        place(current.map(sheet.rows()::indexOf).filter(index -> index >= 0).orElse(row));
        anchor = row == before ? anchor : row;
        toColumn(column());
    }

    /** Moves to a row and leaves the selection as it is. */
    void place(int target) {
        row = Math.max(0, Math.min(sheet.rows().size(), target));
        current = row < sheet.rows().size() ? Optional.of(sheet.rows().get(row)) : Optional.empty();
    }
}
