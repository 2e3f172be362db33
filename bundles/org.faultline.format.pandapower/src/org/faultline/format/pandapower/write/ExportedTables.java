package org.faultline.format.pandapower.write;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Injection;

/** The tables of the file that is being written, with the row of each asset. */
final class ExportedTables {
    private final Map<String, ExportedTable> sheets = new LinkedHashMap<>();
    private final Map<Asset, @Nullable ExportedRow> entries = new IdentityHashMap<>();
    private final Findings errors = new Findings();

    Collection<ExportedTable> sheets() {
        return sheets.values();
    }

    int size(String table) {
        return sheets.containsKey(table) ? sheets.get(table).entries().size() : 0;
    }

    ExportedRow add(String table, String id) {
        ExportedTable sheet = sheets.computeIfAbsent(table, ExportedTable::new);
        var entry = new ExportedRow(sheet, id);
        sheet.entries().add(entry);
        return entry;
    }

    /** Adds the row of an asset with its name, its state and the bus of an injection. */
    ExportedRow add(String table, ExportedAsset item) {
        return add(table, item, idOf(item.asset()));
    }

    ExportedRow add(String table, ExportedAsset item, String id) {
        Asset asset = item.asset();
        ExportedRow entry = add(table, id).text("name", item.text("name"));
        entries.put(asset, entry);
        if (item.has("description")) {
            entry.text("description", item.text("description"));
        }
        item.take("id", "inService");
        if (!table.equals("switch")) {
            entry.flag("in_service", Assets.isInService(asset));
        }
        if (asset instanceof Injection) {
            connect(entry, "bus", item, "bus");
        }
        return entry;
    }

    /** Fills a column with the index of the bus at a terminal. */
    void connect(ExportedRow entry, String column, ExportedAsset item, String terminal) {
        item.take(terminal);
        ExportedRow bus = entryOf((Asset) item.peek(terminal));
        if (bus == null) {
            errors.error(item.asset(), terminal, "is not connected, which pandapower cannot hold");
        } else {
            entry.link(column, bus);
        }
    }

    /** Null if the asset has no row. */
    @Nullable
    ExportedRow entryOf(@Nullable Asset asset) {
        return asset == null ? null : entries.get(asset);
    }

    /** Gives each row its index. */
    void close() throws DataException {
        errors.throwIfErrors();
        sheets.values().forEach(ExportedTable::assignIndices);
    }

    static String idOf(Asset asset) {
        return Objects.requireNonNullElse(asset.getId(), "");
    }

    /** Whether the id shows that the asset was read from this table. */
    static boolean cameFrom(String table, Asset asset) {
        return idOf(asset).startsWith(table + "-")
                && idOf(asset).substring(table.length()).matches("-\\d+");
    }

    /** NaN if it is not known. */
    static double unKv(@Nullable Bus bus) {
        Double kv = bus == null ? null : bus.getUnKv();
        return kv == null ? Double.NaN : kv;
    }
}
