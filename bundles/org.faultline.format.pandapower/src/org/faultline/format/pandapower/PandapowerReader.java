package org.faultline.format.pandapower;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import org.faultline.format.pandapower.json.JsonValues;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.format.pandapower.json.PandapowerEnvelope;
import org.faultline.format.pandapower.json.RowCounter;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;

/** Reads the JSON that {@code pandapower.to_json} writes, from version 2.0 on. */
public final class PandapowerReader implements NetworkReader {
    /** The tables whose rows become buses and elements. */
    private static final Set<String> TABLES = Set.of(
            "bus ext_grid line trafo trafo3w impedance gen sgen motor ward xward load storage shunt switch".split(" "));

    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        try (InputStream in = file.open()) {
            return read(in, findings);
        }
    }

    @Override
    public long count(NetworkFile file, long most) throws IOException {
        try (InputStream in = file.open()) {
            return RowCounter.count(in, TABLES, most);
        }
    }

    static Network read(InputStream in, Findings findings) throws IOException, DataException {
        PandapowerEnvelope envelope = PandapowerEnvelope.read(in, UnreadTables::isIrrelevant);
        PandapowerVersions.check(envelope, findings);
        var tables = new PandapowerTables(envelope, findings);
        var grid = new PandapowerNetworkBuilder();
        readHeader(envelope, grid.network(), findings);
        // pandapower's load flow applies neither unless it is asked to.
        grid.network().setTapControl(false);
        grid.network()
                .setReactiveLimits(envelope.value(PandapowerConventions.OPTIONS) instanceof Map<?, ?> options
                        && Boolean.TRUE.equals(options.get(PandapowerConventions.REACTIVE_LIMITS)));
        tables.unread().remove(PandapowerConventions.OPTIONS);
        tables.each("bus", row -> readBus(row, grid));

        var injections = new PandapowerInjections(grid);
        var branches = new PandapowerBranches(grid);
        var transformers = new PandapowerTransformers(grid);
        var machines = new PandapowerMachines(grid);
        tables.each("ext_grid", injections::feeder);
        tables.each("line", branches::line);
        tables.each("trafo", transformers::twoWindings);
        tables.each("trafo3w", transformers::threeWindings);
        tables.each("impedance", new PandapowerImpedances(grid)::read);
        tables.each("gen", machines::generator);
        tables.each("sgen", new StaticGenerators(grid)::read);
        tables.each("motor", machines::motor);
        tables.each("ward", injections::ward);
        tables.each("xward", injections::extendedWard);
        tables.each("load", injections::load);
        tables.each("storage", injections::storage);
        tables.each("shunt", injections::shunt);
        tables.each("switch", branches::switchgear);
        if (PandapowerTapControllers.read(envelope, grid)) {
            tables.unread().remove(PandapowerTapControllers.TABLE);
        }
        UnreadTables.report(envelope, tables.unread(), findings);
        return grid.network();
    }

    private static void readHeader(PandapowerEnvelope envelope, Network network, Findings findings) {
        Object frequency = envelope.value("f_hz");
        if (frequency instanceof Number hertz) {
            network.setFrequencyHz(hertz.doubleValue());
        } else if (frequency != null) {
            findings.add(new Finding(
                    Severity.ERROR,
                    "",
                    "frequencyHz",
                    "f_hz is " + JsonValues.shown(frequency) + " but must be a number"));
        }
        String name = JsonValues.text(envelope.value("name"));
        if (name != null && !name.isEmpty()) {
            network.setName(JsonValues.storable(name));
            if (!name.equals(network.getName())) {
                findings.add(new Finding(Severity.WARNING, "", "name", PandapowerRow.REPLACED));
            }
        }
    }

    private static void readBus(PandapowerRow row, PandapowerNetworkBuilder grid) {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        grid.add(row, bus);
        row.copy(bus, "vn_kv", "unKv");
        bus.setZone(row.label("zone", "zone"));
    }
}
