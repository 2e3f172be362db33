package org.faultline.loadflow.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.Explanation;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** A small network, written as attributes such as {@code bus=A pMw=2}, and its load flow. */
final class Sketch {
    /** 1 Ω of reactance, which is 0.01 p.u. on 1 MVA at 10 kV. */
    static final String ONE_OHM = " rOhm=0 xOhm=1";

    /** 100/10 kV, with 1 Ω at LV. */
    static final String TRANSFORMER = " urHvKv=100 urLvKv=10 srMva=10 ukrPercent=10 urrPercent=0";

    final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private Request request = new Request(network);

    Sketch() {
        network.setFrequencyHz(50.0);
    }

    /** A feeder Q at A, and 1 Ω from there to B, at 10 kV. */
    static Sketch twoBuses() {
        return new Sketch()
                .buses(10, "A", "B")
                .add("Feeder", "Q", "bus=A vmPu=1")
                .add("SeriesImpedance", "X", "fromBus=A toBus=B" + ONE_OHM);
    }

    /** A feeder Q at H, and a transformer T from there to B. */
    static Sketch substation(String attributes) {
        return new Sketch()
                .buses(100, "H")
                .buses(10, "B")
                .add("Feeder", "Q", "bus=H vmPu=1")
                .add("Transformer", "T", "hvBus=H lvBus=B" + TRANSFORMER + " " + attributes);
    }

    Sketch buses(double unKv, String... ids) {
        for (String id : ids) {
            add("Bus", id, "unKv=" + unKv);
        }
        return this;
    }

    Sketch add(String kind, String id, String attributes) {
        var asset = (Asset) NetworkFactory.eINSTANCE.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind));
        asset.setId(id);
        if (asset instanceof Bus bus) {
            network.getBuses().add(bus);
        } else {
            network.getElements().add((Element) asset);
        }
        return set(id, attributes);
    }

    Sketch set(String id, String attributes) {
        var findings = new Findings();
        var changes = new Changes(network, findings);
        for (String attribute : attributes.strip().split(" +")) {
            String[] parts = attribute.split("=", 2);
            changes.set(id, parts[0], parts[1]);
        }
        assertEquals(List.of(), findings.list());
        return this;
    }

    Sketch with(String parameter, String... values) {
        request = request.with(parameter, values);
        return this;
    }

    Result run(String table) throws DataException {
        return Calculator.named("loadflow").run(request.with(Request.TABLE, table));
    }

    Explanation explain() throws DataException {
        return Calculator.named("loadflow").explain(request);
    }

    double pu(String bus) throws DataException {
        return number("buses", bus, "vm_pu");
    }

    double degrees(String bus) throws DataException {
        return number("buses", bus, "va_degree");
    }

    double mvar(String source) throws DataException {
        return number("sources", source, "q_mvar");
    }

    double tap(String transformer) throws DataException {
        return number("taps", transformer, "tap_position");
    }

    /** From the first row with this id. */
    double number(String table, String id, String column) throws DataException {
        Table result = run(table).table();
        return result.number(row(result, id), column);
    }

    String text(String table, String id, String column) throws DataException {
        Table result = run(table).table();
        return result.text(row(result, id), column);
    }

    void assertSays(Severity severity, String id, String words) throws DataException {
        List<Finding> findings = run("buses").findings();
        assertTrue(
                findings.stream()
                        .anyMatch(finding -> finding.severity() == severity
                                && finding.id().equals(id)
                                && finding.text().contains(words)),
                findings::toString);
    }

    /** The errors with which the load flow must stop. */
    List<Finding> errors() {
        return assertThrows(DataException.class, () -> run("buses")).findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }

    private static int row(Table table, String id) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.text(row, "id").equals(id))
                .findFirst()
                .orElseThrow();
    }
}
