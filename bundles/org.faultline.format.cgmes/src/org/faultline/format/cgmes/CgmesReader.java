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
        var log = new CgmesFindings();
        var store = new CimObjectStore(log);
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
        var census = new CgmesAssetCounter(most);
        RdfFile.scanAll(file, census, new CgmesFindings());
        return census.total();
    }

    private static Network convert(CimObjectStore store, CgmesFindings log) throws DataException {
        var grid = new CgmesNetworkBuilder(store, new CgmesBuses(store, log), log);
        var transformers = new CgmesTransformers(grid);
        var branches = new CgmesBranches(grid);
        var machines = new CgmesMachines(grid);
        var infeeds = new CgmesExternalInfeeds(grid);
        var loads = new CgmesLoads(grid);
        for (CimObject item : store.all()) {
            CimClassKind kind = item.kind();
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
        new CgmesEarthing(grid, transformers.windings()).read();
        FeederAngles.set(grid);
        MutualCouplings.read(grid);
        UnreadCimClasses.report(store, log);
        CgmesDiagramLayout.read(grid);
        return grid.network();
    }
}
