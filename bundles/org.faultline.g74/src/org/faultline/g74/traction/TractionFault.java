package org.faultline.g74.traction;

import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.TerminalFault;
import org.faultline.circuit.device.TractionLoop;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultTables;
import org.faultline.g74.fault.G74Fault;
import org.faultline.g74.fault.G74Study;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * A fault at the LV terminals of a traction transformer: a line-to-line fault at its bus, through the transformer (policy,
 * 11.9.1.13).
 *
 * @param percent Z_T in per cent on 100 MVA at the bus's nominal voltage
 * @param lv the currents of the LV winding that carries more
 */
record TractionFault(
        TractionTransformer unit,
        TerminalFault windings,
        TractionLoop loop,
        Complex percent,
        MakeAndBreak hv,
        MakeAndBreak lv,
        boolean failed,
        Notes notes) {
    private static final double BASE_MVA = 100;
    private static final Formula PER_CENT = new Formula("z_T", "% on 100 MVA", "policy, (3)", "{Z_T Ω}·10⁴/{U_n kV}²");
    private static final Formula BASE = new Formula("I_base,LV", "kA", "policy, 11.9.1.16", "100 MVA/(√3·{U_rLV kV})");
    private static final Formula AT_LV = new Formula("", "kA", "policy, 11.9.1.16", "{I_LV/I_HV}·{I_HV kA}");

    static TractionFault of(G74Study solver, TractionTransformer unit, TerminalFault windings, Trace trace) {
        Placement placement = solver.topology().placementOf(unit);
        TractionLoop loop =
                TractionLoop.of(unit, windings, solver.options().faultOhm(), new DataReader(new Findings(), trace));
        Bus bus = unit.getBus();
        double unKv = bus.getUnKv();
        Complex percent = trace.step(PER_CENT, loop.ohm().times(100 * BASE_MVA / (unKv * unKv)), loop.ohm(), unKv);
        Double lvKv = unit.getUrLvKv();
        if (lvKv != null) {
            trace.step(BASE, BASE_MVA / (Math.sqrt(3) * lvKv), lvKv);
        }
        trace.remark("Half of Z_T in each of two lines gives (39) to (43) of the policy, by its (44).");
        var site = new FaultSite(Location.of(bus), placement == null ? Topology.NONE : placement.node(0), unKv);
        G74Fault fault = solver.fault(site, FaultType.K2, loop.ohm().times(0.5), trace);
        MakeAndBreak hv = fault.levels();
        MakeAndBreak lv = fault.exists() ? atLv(hv, loop.lvRatio(), trace) : hv;
        Notes notes = fault.notes(hv);
        FaultTables.writeNotes(notes, trace);
        return new TractionFault(unit, windings, loop, percent, hv, lv, fault.hasFailed(), notes);
    }

    private static MakeAndBreak atLv(MakeAndBreak hv, double ratio, Trace trace) {
        trace.section("Results at LV");
        return new MakeAndBreak(
                hv.linesKa().times(ratio),
                scaled("I\"", ratio, hv.initialKa(), trace),
                scaled("I'", ratio, hv.transientKa(), trace),
                ratio * hv.offsetKa(),
                hv.makeRx(),
                hv.breakRx(),
                hv.breakMs(),
                scaled("Peak make", ratio, hv.peakMakeKa(), trace),
                scaled("RMS break", ratio, hv.rmsBreakKa(), trace),
                scaled("DC break", ratio, hv.dcBreakKa(), trace),
                scaled("Peak break", ratio, hv.peakBreakKa(), trace),
                hv.offset().times(ratio));
    }

    private static double scaled(String symbol, double ratio, double hvKa, Trace trace) {
        return trace.step(AT_LV.named(symbol), ratio * hvKa, ratio, hvKa);
    }
}
