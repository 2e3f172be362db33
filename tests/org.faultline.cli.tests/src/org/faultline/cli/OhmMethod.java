package org.faultline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** A method whose results can be worked out by hand: each bus's voltage over a given impedance. */
public final class OhmMethod implements Method {
    private static final Parameter<Double> Z = Parameter.number("z", "Impedance", "Ω", "(0,)", 2, "At 100 % load.");
    private static final Parameter<Double> OFFSET = Parameter.number("offset", "Offset", "kA", "", 0, "");
    private static final Parameter<String> SIGN = Parameter.choice("sign", "Sign", List.of("plus", "minus"), "");
    private static final Parameter<Set<String>> PARTS = Parameter.selection("parts", "Parts", List.of("u", "i"), "");
    private static final TableType CURRENTS = new TableType("currents", "The current at each bus");
    private static final TableType ZONES = new TableType("zones", "The zone of each bus");
    private static final Formula CURRENT = new Formula("I", "kA", "Ohm (1)", "{U kV}/{Z Ω}");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.AT, Z, OFFSET, SIGN, PARTS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(CURRENTS, ZONES);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        List<Bus> buses = buses(request, findings);
        List<Table> tables = new ArrayList<>();
        if (request.wants(CURRENTS)) {
            tables.add(Table.of(CURRENTS, "Currents", buses)
                    .text(Column.of("id", "Bus", ""), Bus::getId)
                    .number(Column.of("i_ka", "I", "kA"), bus -> current(bus, request))
                    .number(Column.detail("un_kv", "Un", "kV"), Bus::getUnKv)
                    .build());
        }
        if (request.wants(ZONES)) {
            tables.add(Table.of(ZONES, "Zones", buses)
                    .text(Column.of("id", "Bus", ""), Bus::getId)
                    .text(Column.of("zone", "Zone", ""), Bus::getZone)
                    .build());
        }
        return new Result(tables, findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        List<Derivation> derivations = new ArrayList<>();
        for (Bus bus : buses(request, findings)) {
            var trace = new Trace();
            trace.section("Current");
            double u = trace.given("U", bus.getUnKv(), "kV", "data");
            double z = trace.assumed("Z", request.get(Z), "Ω", "usual");
            trace.step(CURRENT, u / z, u, z);
            trace.remark("No more is needed.");
            derivations.add(trace.derivation("At " + bus.getId()));
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        Location.resolve(request.network(), request.get(Parameter.AT), 1, findings);
        review(request.network(), findings);
    }

    /** A bus's zone says what to find there, so that the networks of other tests give nothing. */
    @Override
    public void review(Network network, Findings findings) {
        for (Bus bus : network.getBuses()) {
            switch (String.valueOf(bus.getZone())) {
                case "error" -> findings.error(bus, "zone", "is needed");
                case "warning" -> findings.warning(bus, "zone", "is doubtful");
                case "note" -> findings.info(bus, "zone", "is assumed");
                default -> {}
            }
        }
    }

    private List<Bus> buses(Request request, Findings findings) throws DataException {
        findMissing(request, findings);
        findings.throwIfErrors();
        return Location.resolve(request.network(), request.get(Parameter.AT), 1, findings).stream()
                .map(location -> (Bus) location.asset())
                .toList();
    }

    private static double current(Bus bus, Request request) {
        double sign = request.get(SIGN).equals("plus") ? 1 : -1;
        return bus.isInService() ? sign * bus.getUnKv() / request.get(Z) + request.get(OFFSET) : Double.NaN;
    }
}
