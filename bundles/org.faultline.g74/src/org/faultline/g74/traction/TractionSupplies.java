package org.faultline.g74.traction;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.device.TerminalFault;
import org.faultline.circuit.device.TractionLoop;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.PartColumns;
import org.faultline.g74.fault.G74Input;
import org.faultline.g74.fault.G74Study;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.g74.table.G74Columns;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The traction transformers that a request is about, with their table and their derivations. */
public final class TractionSupplies {
    public static final TableType TYPE =
            new TableType("traction", "Faults at the LV terminals of traction transformers.");

    private final Request request;
    private final Findings findings;
    private final Set<TractionTransformer> named = new LinkedHashSet<>();
    private final List<Location> locations;

    /** Takes the traction transformers out of the request's places. Those that are unknown become errors. */
    public TractionSupplies(Request request, Findings findings) {
        this.request = request;
        this.findings = findings;
        List<String> places = request.get(Parameter.AT);
        var assets = new Lazy<Assets>(() -> new Assets(request.network()));
        List<String> others =
                places.stream().filter(place -> !takes(assets.get(), place)).toList();
        locations = !places.isEmpty() && others.isEmpty()
                ? List.of()
                : Location.resolve(
                        request.network(), others, (int) Math.round(request.get(FaultSettings.STEPS)), findings);
    }

    /** The places of the request that are buses or points on lines. */
    public List<Location> locations() {
        return locations;
    }

    /** Adds what is missing for the faults that are asked for. They are unbalanced, whatever the study's own faults are. */
    public void findMissing(G74Input preparation) {
        var data = new DataReader(findings, Trace.NONE);
        List<TractionTransformer> units = (request.wants(TYPE) ? listed() : named)
                .stream().filter(Asset::isInService).toList();
        units.forEach(unit -> TractionLoop.of(unit, TerminalFault.FIRST, Complex.ZERO, data));
        if (!units.isEmpty()) {
            preparation.readNegativeSequence();
        }
    }

    /** Warns of each transformer that was named, if its table is not among the results. */
    public void warnIfUnlisted() {
        if (!request.wants(TYPE)) {
            named.forEach(unit ->
                    findings.warning(unit, "", "is a traction transformer; its faults are in the table 'traction'"));
        }
    }

    /** A row for each fault that each transformer can have. */
    public Table table(G74Study solver) {
        List<TractionFault> rows = listed().stream()
                .flatMap(unit ->
                        TerminalFault.of(unit).stream().map(fault -> TractionFault.of(solver, unit, fault, Trace.NONE)))
                .toList();
        rows.stream()
                .filter(TractionFault::failed)
                .forEach(row ->
                        FaultTables.warnOfNo("result", row.unit().getId(), row.windings().id, row.notes(), findings));
        Complex faultOhm = solver.options().faultOhm();
        String title = "G74: faults at the LV terminals of traction transformers"
                + (faultOhm.abs() > 0 ? ", fault impedance " + faultOhm + " Ω at LV" : "");
        var table = PartColumns.named(Table.of(TYPE, title, rows), TractionFault::unit)
                .text(Column.detail("bus", "Bus", ""), unit -> unit.getBus().getId())
                .text(Column.detail("lines", "Lines", ""), unit -> unit.getLines()
                        .getLiteral())
                .table()
                .text(Column.of("windings", "Shorted", ""), row -> row.windings().id)
                .number(Column.of("ikss_ka", "I\" LV", "kA"), row -> row.lv().initialKa());
        G74Columns.withLevels(table, TractionFault::lv)
                .number(
                        Column.detail("ikss_lv1_ka", "I\" LV 1", "kA"),
                        row -> row.loop().firstRatio() * row.hv().initialKa())
                .number(
                        Column.detail("ikss_lv2_ka", "I\" LV 2", "kA"),
                        row -> row.loop().secondRatio() * row.hv().initialKa());
        return new PartColumns<>(table, TractionFault::hv)
                .number(Column.of("ikss_hv_ka", "I\" HV", "kA"), MakeAndBreak::initialKa)
                .number(Column.detail("peak_make_hv_ka", "Peak make HV", "kA"), MakeAndBreak::peakMakeKa)
                .number(Column.detail("rms_break_hv_ka", "RMS break HV", "kA"), MakeAndBreak::rmsBreakKa)
                .number(Column.detail("dc_break_hv_ka", "DC break HV", "kA"), MakeAndBreak::dcBreakKa)
                .number(Column.detail("peak_break_hv_ka", "Peak break HV", "kA"), MakeAndBreak::peakBreakKa)
                .then(TractionFault::percent)
                .number(Column.detail("rt_percent", "RT", "% on 100 MVA"), Complex::re)
                .number(Column.detail("xt_percent", "XT", "% on 100 MVA"), Complex::im)
                .table()
                .notes(TractionFault::notes)
                .build();
    }

    /** One for each fault of each transformer that was named. */
    public List<Derivation> derivations(G74Study solver) {
        List<Derivation> derivations = new ArrayList<>();
        for (TractionTransformer unit : named) {
            for (TerminalFault fault : TerminalFault.of(unit)) {
                var trace = new Trace();
                TractionFault.of(solver, unit, fault, trace);
                derivations.add(trace.derivation("G74: fault " + fault.description + " of " + unit.getId()));
            }
        }
        return derivations;
    }

    /** Those that are named, and those on the buses among the locations. */
    private List<TractionTransformer> listed() {
        Set<Asset> places = locations.stream().map(Location::asset).collect(Collectors.toSet());
        return request.network().getElements().stream()
                .filter(TractionTransformer.class::isInstance)
                .map(TractionTransformer.class::cast)
                .filter(unit -> unit.getBus() != null && (named.contains(unit) || places.contains(unit.getBus())))
                .toList();
    }

    /** Notes the transformer that a place names. Its id goes before the name of a bus or a line. */
    private boolean takes(Assets assets, String place) {
        if (!assets.knows(place, TractionTransformer.class)) {
            return false;
        }
        try {
            TractionTransformer unit = assets.find(place, TractionTransformer.class, "traction transformer");
            if (!place.equals(unit.getId()) && (assets.knows(place, Bus.class) || assets.knows(place, Line.class))) {
                return false;
            }
            if (unit.getBus() == null) {
                findings.error(unit, "bus", "is missing");
            }
            named.add(unit);
        } catch (DataException e) {
            findings.addAll(e.findings());
        }
        return true;
    }
}
