package org.faultline.loadflow;

import java.util.List;
import org.faultline.circuit.Topology;
import org.faultline.engine.table.WantedTables;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Explanation;
import org.faultline.study.Location;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.TableType;

/** Voltages, flows and taps of a network in balanced operation. */
public final class LoadFlowMethod implements Method {
    /** A line that is named without a position is shown at its ends and at each tenth. */
    private static final int PROFILE_STEPS = 10;

    /** A load flow whose data have been read, and the places asked for. */
    private record Run(List<Location> locations, LoadFlow flow) {
        static Run of(Request request, Findings findings) {
            List<Location> locations =
                    Location.resolve(request.network(), request.get(Parameter.AT), PROFILE_STEPS, findings);
            return new Run(
                    locations,
                    new LoadFlow(
                            Topology.withLoads(request.network(), locations), OperatingCase.RATED, request, findings));
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.AT, LoadFlow.TAP_CONTROL, LoadFlow.REACTIVE_LIMITS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(LoadFlowTables.BUSES, LoadFlowTables.BRANCHES, LoadFlowTables.SOURCES, LoadFlowTables.TAPS);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        Run run = Run.of(request, findings);
        var all = new LoadFlowTables(run.flow().solve(), run.flow().settings());
        return new WantedTables(request)
                .add(LoadFlowTables.BUSES, () -> all.buses(run.locations()))
                .add(LoadFlowTables.BRANCHES, all::branches)
                .add(LoadFlowTables.SOURCES, all::sources)
                .add(LoadFlowTables.TAPS, all::taps)
                .result(findings);
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        Run run = Run.of(request, findings);
        LoadFlowSolution state = run.flow().solve();
        return new Explanation(
                run.locations().stream()
                        .map(at -> BalanceDerivation.at(at, state, run.flow().settings()))
                        .toList(),
                findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        Run.of(request, findings);
    }
}
