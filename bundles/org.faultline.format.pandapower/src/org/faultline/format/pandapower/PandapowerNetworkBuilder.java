package org.faultline.format.pandapower;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;

/** The network as it is being built, with its assets by table and index. */
final class PandapowerNetworkBuilder {
    private final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final Map<String, Map<Long, @Nullable Asset>> assets = new HashMap<>();

    Network network() {
        return network;
    }

    /** Adds the asset that a row stands for, with its id, name and state. */
    void add(PandapowerRow row, Asset asset) {
        append(row, asset, row.id());
        rowsOf(row.table()).put(row.index(), asset);
    }

    /** Adds the element that a row stands for, on the row's bus. */
    void connect(PandapowerRow row, Injection injection) {
        add(row, injection);
        injection.setBus(bus(row, "bus", "bus"));
    }

    /** Adds a further element for a row, on the row's bus. Its id ends in the name of the part. */
    void connectPart(PandapowerRow row, String part, Injection injection) {
        append(row, injection, row.id() + "-" + part);
        injection.setBus(bus(row, "bus", "bus"));
    }

    @Nullable
    Bus bus(PandapowerRow row, String column, String attribute) {
        return (Bus) find("bus", row, column, attribute);
    }

    /** The asset of a table that a column points to. An index that is not there is an error. */
    @Nullable
    Asset find(String table, PandapowerRow row, String column, String attribute) {
        Long index = row.reference(column, attribute);
        if (index == null) {
            return null;
        }
        Asset asset = asset(table, index);
        if (asset == null) {
            row.error(
                    attribute, "column '" + column + "' is " + index + ", but table '" + table + "' has no such index");
        }
        return asset;
    }

    @Nullable
    Asset asset(String table, long index) {
        return rowsOf(table).get(index);
    }

    static @Nullable Double voltageKv(@Nullable Bus bus) {
        return bus == null ? null : bus.getUnKv();
    }

    private Map<Long, @Nullable Asset> rowsOf(String table) {
        return assets.computeIfAbsent(table, name -> new HashMap<>());
    }

    private void append(PandapowerRow row, Asset asset, String id) {
        asset.setId(id);
        asset.setName(row.label("name", "name"));
        asset.setDescription(row.label("description", "description"));
        if (!(asset instanceof Switch)) {
            asset.setInService(row.state("in_service", "inService"));
        }
        if (asset instanceof Bus bus) {
            ((InternalEList<Bus>) network.getBuses()).addUnique(bus);
        } else {
            ((InternalEList<Element>) network.getElements()).addUnique((Element) asset);
        }
    }
}
