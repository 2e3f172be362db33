package org.faultline.format.cgmes;

import java.io.IOException;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;

/** Reads CGMES 2.4.15 and 3.0: the profiles of one model, in a folder or a zip. */
public final class CgmesReader implements NetworkReader {
    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        var log = new Log();
        var store = new Store(log);
        RdfFile.scanAll(file, store, log);
        store.finish();
        Network network = convert(store, log);
        network.setName(String.valueOf(file.path().toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?i)\\.(zip|xml)(\\.gz)?$", ""));
        log.addTo(findings);
        return network;
    }

    @Override
    public long count(NetworkFile file, long most) throws IOException, DataException {
        var census = new Census(most);
        RdfFile.scanAll(file, census, new Log());
        return census.total();
    }

    private static Network convert(Store store, Log log) throws DataException {
        var grid = new Grid(store, new Nodes(store, log), log);
        var transformers = new Transformers(grid);
        var branches = new Branches(grid);
        var machines = new Machines(grid);
        var infeeds = new Infeeds(grid);
        var loads = new Loads(grid);
        for (Item item : store.all()) {
            Kind kind = item.kind();
            if (kind.isEquipment() && grid.nodes().isWired(item)) {
                switch (kind) {
                    case LINE, SERIES -> branches.readImpedance(item);
                    case SWITCH -> branches.readSwitch(item);
                    case TRANSFORMER -> transformers.read(item);
                    case SYNCHRONOUS -> machines.readSynchronous(item);
                    case ASYNCHRONOUS -> machines.readAsynchronous(item);
                    case CONVERTER -> machines.readConverter(item);
                    case FEEDER -> infeeds.readFeeder(item);
                    case EQUIVALENT -> infeeds.readEquivalent(item);
                    case LOAD -> loads.readLoad(item);
                    case SHUNT -> loads.readShunt(item);
                    default -> loads.readFixedPower(item);
                }
            }
        }
        infeeds.removeRepeats();
        UnitLinks.link(grid);
        new Earthing(grid, transformers.windings()).read();
        FeederAngles.set(grid);
        MutualCouplings.read(grid);
        Omissions.report(store, log);
        Layout.read(grid);
        return grid.network();
    }
}
