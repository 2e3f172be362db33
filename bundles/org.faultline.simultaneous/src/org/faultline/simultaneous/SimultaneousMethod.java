package org.faultline.simultaneous;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Topology;
import org.faultline.engine.Conductor;
import org.faultline.engine.FaultEvent;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.set.FaultRules;
import org.faultline.engine.set.FaultSet;
import org.faultline.engine.set.FaultSetDerivation;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.engine.set.SolvedFaultSet;
import org.faultline.engine.table.ElementRow;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.VoltageTable;
import org.faultline.engine.table.WantedTables;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Line;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Transformer;
import org.faultline.study.Explanation;
import org.faultline.study.Location;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** Any set of short circuits and open conductors at once, under the rules of IEC 60909-0 or of G74. */
public final class SimultaneousMethod implements Method {

    private static final String WITHOUT_LOAD = "iec60909";
    private static final String ON_LOAD_FLOW = "g74";
    private static final Parameter<String> RULES = Parameter.choice(
            "rules",
            "Network rules",
            List.of("auto", WITHOUT_LOAD, ON_LOAD_FLOW),
            "iec60909 takes the equivalent voltage source, and g74 the state of a load flow. auto takes g74 if a conductor is open, and otherwise iec60909.");

    /** A request's events, with the data that they need. */
    private record Input(List<FaultEvent> events, FaultRules.Prepared prepared) {}

    /** The same, solved. */
    private record Run(RuledNetwork ruled, SolvedFaultSet solved, FaultSetTables tables) {}

    @Override
    public List<Parameter<?>> parameters() {
        Map<String, Parameter<?>> byId = new LinkedHashMap<>();
        Stream.<Parameter<?>>of(
                        EventReader.SHORT,
                        EventReader.OPEN,
                        EventReader.FALLEN,
                        FaultSettings.RF,
                        FaultSettings.XF,
                        EventReader.RE,
                        EventReader.XE,
                        RULES)
                .forEach(setting -> byId.put(setting.id(), setting));
        Stream.of(WITHOUT_LOAD, ON_LOAD_FLOW).forEach(rules -> FaultRules.named(rules)
                .ruleSettings()
                .forEach(setting -> byId.putIfAbsent(setting.id(), setting)));
        return List.copyOf(byId.values());
    }

    @Override
    public List<TableType> tables() {
        return List.of(FaultSetTables.FAULTS, ElementRow.BRANCHES, ElementRow.SOURCES, VoltageTable.TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        FaultSetTables all = solve(request, findings).tables();
        return new WantedTables(request)
                .add(FaultSetTables.FAULTS, all::faults)
                .add(ElementRow.BRANCHES, all::branches)
                .add(ElementRow.SOURCES, all::sources)
                .add(VoltageTable.TYPE, all::voltages)
                .result(findings);
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        Run run = solve(request, findings);
        var trace = new Trace();
        new FaultSetDerivation(run.ruled(), run.solved(), trace).write();
        trace.section("Results");
        Table table = run.tables().faults();
        for (int row = 0; row < table.rowCount(); row++) {
            boolean isOpen = table.text(row, "event").equals("open");
            String symbol =
                    (isOpen ? "U across " : "I\"k ") + table.text(row, "id") + ":" + table.text(row, "conductor");
            double value = table.number(row, isOpen ? "u_kv" : "ikss_ka");
            if (Double.isNaN(value)) {
                trace.remark(symbol + ": " + SolvedFaultSet.UNDETERMINED.text() + ".");
            } else {
                trace.given(symbol, value, isOpen ? "kV" : "kA", "");
            }
        }
        if (!run.solved().notes().isEmpty()) {
            trace.remark("Note: " + run.solved().notes().text() + ".");
        }
        return new Explanation(List.of(trace.derivation(table.title())), findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        read(request, findings);
    }

    private static Run solve(Request request, Findings findings) throws DataException {
        Input input = read(request, findings);
        RuledNetwork ruled = input.prepared().solve();
        var solved = new SolvedFaultSet(ruled, FaultSet.of(input.events(), ruled.topology()));
        if (!solved.exists()) {
            List<FaultSite> sites = solved.set().sites();
            findings.add(new Finding(
                    Severity.ERROR,
                    sites.size() == 1 ? sites.get(0).location().asset().getId() : "",
                    "",
                    solved.notes().text()));
            throw new DataException(findings.list());
        }
        warnOfAssumedShifts(solved.set(), ruled.topology(), findings);

        String label = String.join(" and ", EventReader.texts(request));
        String impedances = Stream.of(FaultSettings.RF, FaultSettings.XF, EventReader.RE, EventReader.XE)
                .filter(setting -> request.get(setting) > 0)
                .map(setting -> ", " + setting.id() + " " + Numbers.exact(request.get(setting)) + " Ω")
                .collect(Collectors.joining());
        // Every column that a fault with earth has is wanted.
        var tables = new FaultTables(
                "Simultaneous faults (" + ruled.title() + "): ", "", List.of(FaultType.K2E), label + impedances);
        return new Run(ruled, solved, new FaultSetTables(solved, ruled.topology(), label, tables));
    }

    private static Input read(Request request, Findings findings) {
        List<FaultEvent> events = EventReader.events(request, findings);
        List<Location> places = events.stream()
                .flatMap(event -> event.conductors().stream())
                .map(Conductor::place)
                .distinct()
                .toList();
        for (Location place : places) {
            if (place.asset() instanceof Line line && line.getParallel() > 1
                    || place.asset() instanceof Transformer two && two.getParallel() > 1
                    || place.asset() instanceof Plant plant && plant.getCount() > 1) {
                findings.warning(
                        place.asset(),
                        "",
                        "stands for several equal units, and the event lies on all of them at once; write them one by one to fault one");
            }
        }
        boolean anyOpen = events.stream().anyMatch(FaultEvent.Break.class::isInstance);
        String rules = !request.get(RULES).equals("auto") ? request.get(RULES) : anyOpen ? ON_LOAD_FLOW : WITHOUT_LOAD;
        warnOfUnused(request, rules, events, findings);
        return new Input(
                events,
                FaultRules.of(
                        rules,
                        request,
                        new FaultRules.Scope(places, List.of(FaultSet.likeOf(events)), !events.isEmpty(), true),
                        findings));
    }

    private static void warnOfUnused(Request request, String rules, List<FaultEvent> events, Findings findings) {
        List<String> used = FaultRules.named(rules).ruleSettings().stream()
                .map(Parameter::id)
                .toList();
        FaultSettings.warnOfUnused(
                request,
                id -> !used.contains(id)
                        && FaultRules.named(rules.equals(WITHOUT_LOAD) ? ON_LOAD_FLOW : WITHOUT_LOAD)
                                .ruleSettings()
                                .stream()
                                .anyMatch(other -> other.id().equals(id)),
                "under the rules of " + rules,
                findings);
        if (request.get(EventReader.RE) + request.get(EventReader.XE) > 0
                && events.stream()
                        .noneMatch(event -> event instanceof FaultEvent.Contact contact && contact.isEarthed())) {
            findings.add(Severity.WARNING, "the impedance to earth has no effect, since no short circuit has E");
        }
    }

    /** With one fault, another clock number would only rename the conductors. With faults on both sides, it changes the currents. */
    private static void warnOfAssumedShifts(FaultSet set, Topology topology, Findings findings) {
        if (set.sites().stream().map(FaultSite::unKv).distinct().count() > 1) {
            var assumed = new Findings();
            PhaseShifts.of(topology, assumed);
            assumed.list().stream()
                    .filter(finding -> finding.severity() == Severity.INFO)
                    .forEach(
                            finding -> findings.add(
                                    new Finding(
                                            Severity.WARNING,
                                            finding.id(),
                                            finding.attribute(),
                                            "has no clock number, and the faults lie at different voltages; if it is between them, the currents depend on it")));
        }
    }
}
