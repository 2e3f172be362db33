package org.faultline.duty;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Topology;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionTransformer;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.currents.DeclaredCurrents;

/** Runs the short-circuit method, and hands each asset the faults that it may have to stand. */
final class AssetFaultLevels {
    static final String SWITCHES = "switches";

    private final Request request;
    private final DeclaredCurrents method;
    private final Findings findings;
    private final String farEnds;
    private final Map<Asset, List<FaultLevel>> byAsset = new HashMap<>();

    /** What one run of the method is for. A time that makes no difference to it is the study's. */
    private record Run(String table, double durationS, OptionalDouble breakMs) {}

    /**
     * @param farEnds the states in which switches are wanted, as the method's setting names them
     * @throws DataException if not even the first kind of fault asked for can be calculated
     */
    AssetFaultLevels(
            Request request, DeclaredCurrents method, Collection<Asset> assets, String farEnds, Findings findings)
            throws DataException {
        this.farEnds = farEnds;
        this.request = request;
        this.method = method;
        this.findings = findings;
        boolean hasSwitches = method.hasTable(SWITCHES)
                && (DutySettings.isThrough(request)
                        || method.parameter(DutySettings.SWITCH_CURRENT.id()).isPresent());
        Map<Run, List<Asset>> runs = assets.stream()
                .filter(asset -> isInService(asset) && !(asset instanceof TractionTransformer))
                .sorted(Comparator.comparing(asset -> !(asset instanceof Switch)))
                .collect(Collectors.groupingBy(
                        asset -> runFor(asset, hasSwitches), LinkedHashMap::new, Collectors.toList()));
        for (var run : runs.entrySet()) {
            read(run.getKey(), run.getValue());
        }
        if (hasSwitches
                && DutySettings.opensFarEnds(request)
                && method.parameter(DutySettings.FAR_ENDS.id()).isEmpty()) {
            doubtFarEnds();
        }
        var doubleEarth = new DoubleEarthFaults(request.network());
        for (Asset asset : assets) {
            if (asset instanceof TractionTransformer unit && isInService(unit)) {
                byAsset.put(unit, new TractionDuty(unit).levels(request, method, findings));
            } else if (asset instanceof Line cable && (cable.getSheathMm2() != null || cable.getSheathK() != null)) {
                byAsset.put(cable, doubleEarth.addedTo(cable, of(cable)));
            }
        }
    }

    /** The asset's own fault duration, or else the study's. */
    static double durationS(Asset asset, Request request) {
        Double own = asset instanceof Bus bus
                ? bus.getFaultDurationS()
                : asset instanceof Line line ? line.getFaultDurationS() : ((Switch) asset).getFaultDurationS();
        return own == null ? request.get(DutySettings.DURATION) : own;
    }

    /** The buses at which an asset's faults lie. */
    static List<Bus> busesOf(Asset asset) {
        return asset instanceof Branch branch
                ? Stream.of(branch.getFromBus(), branch.getToBus())
                        .filter(Objects::nonNull)
                        .toList()
                : asset instanceof TractionTransformer unit
                        ? Stream.ofNullable(unit.getBus()).toList()
                        : List.of((Bus) asset);
    }

    /** A request for one table of the method, with just the currents that duty needs. */
    static Request request(
            Request request, DeclaredCurrents method, String table, OptionalDouble breakMs, double durationS) {
        Request inner = method.withDuration(
                        method.withBreakTime(DutySettings.forward(request, method), breakMs), durationS)
                .with(Request.TABLE, table);
        return method.withOnly(
                inner, Quantity.INITIAL, Quantity.PEAK, Quantity.BREAKING, Quantity.DC, Quantity.THERMAL);
    }

    /** Turns the errors that stop one kind of fault into warnings. */
    static void warnOfMissing(String fault, DataException cause, Findings findings) {
        findings.add(Severity.WARNING, fault + " faults are not assessed, since data are missing; they may govern");
        cause.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(finding -> findings.add(
                        new Finding(Severity.WARNING, finding.id(), finding.attribute(), finding.message())));
    }

    /** There are none for an asset that is out of service. */
    List<FaultLevel> of(Asset asset) {
        return byAsset.getOrDefault(asset, List.of());
    }

    /** A line goes out of service with either bus. A switch may still be closed onto the dead side. */
    private static boolean isInService(Asset asset) {
        return Assets.isInService(asset) && (!(asset instanceof Line line) || Topology.isInService(line));
    }

    private Run runFor(Asset asset, boolean hasSwitches) {
        String table = asset instanceof Switch && hasSwitches ? SWITCHES : "buses";
        boolean takesOwnTimes = table.equals(SWITCHES) && method.has("breakTimeColumn");
        Double ownMs = asset instanceof Switch device && !takesOwnTimes ? device.getBreakTimeMs() : null;
        return new Run(
                table,
                takesOwnTimes || !method.gives(Quantity.THERMAL)
                        ? request.get(DutySettings.DURATION)
                        : durationS(asset, request),
                ownMs == null ? request.get(DutySettings.BREAK_TIME) : OptionalDouble.of(ownMs));
    }

    /** Of several kinds of fault, only the three-phase one must succeed. */
    private void read(Run run, List<Asset> assets) throws DataException {
        Request inner = request(request, method, run.table(), run.breakMs(), run.durationS());
        inner = method.with(inner, DutySettings.SWITCH_CURRENT.id(), request.get(DutySettings.SWITCH_CURRENT));
        inner = method.with(inner, DutySettings.FAR_ENDS.id(), farEnds);
        Stream<Bus> buses = assets.stream().flatMap(asset -> busesOf(asset).stream());
        inner = method.with(
                inner, Parameter.AT.id(), buses.map(Bus::getId).distinct().toArray(String[]::new));
        assets.forEach(asset -> byAsset.put(asset, new ArrayList<>()));
        String wanted = request.get(DutySettings.FAULT);
        List<String> faults = wanted.equals(DutySettings.ALL) ? DutySettings.FAULTS : List.of(wanted);
        List<String> given = method.faults();
        if (faults.size() > 1 && given.contains(wanted) && given.containsAll(faults)) {
            try {
                add(run, inner.with("fault", wanted), faults, assets);
                return;
            } catch (DataException e) {
                // Each kind is tried alone, which tells those that lack data.
            }
        }
        for (String fault : faults) {
            if (!given.contains(fault)) {
                addUnknown(fault, DutyDoubts.FAULT_NOT_GIVEN.about(List.of(), method.title()), assets);
                continue;
            }
            try {
                add(run, method.with(inner, "fault", fault), List.of(fault), assets);
            } catch (DataException e) {
                if (fault.equals(faults.get(0))) {
                    throw e;
                }
                warnOfMissing(fault, e, findings);
                addUnknown(fault, DutyDoubts.DATA_MISSING.about(), assets);
            }
        }
    }

    private void add(Run run, Request inner, List<String> faults, List<Asset> assets) throws DataException {
        Table table = DutySettings.run(method, inner, findings);
        int id = method.indexOf(table, "id", false);
        int kind = faults.size() > 1 || table.indexOf("fault") >= 0 ? method.indexOf(table, "fault", false) : -1;
        Map<List<String>, List<Integer>> rows = IntStream.range(0, table.rowCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> List.of(table.text(row, id), kind < 0 ? faults.get(0) : table.text(row, kind))));
        double hz = request.network().getFrequencyHz();
        double switchMs = run.breakMs().orElse(method.usualBreakMs());
        Notes ofBusbar = DutySettings.isThrough(request)
                ? Notes.of(DutyDoubts.BUSBAR_LEVEL.about(List.of(), method.title()))
                : Notes.NONE;
        for (Asset asset : assets) {
            boolean takesBusbar = asset instanceof Switch && !run.table().equals(SWITCHES);
            double ms = asset instanceof Switch ? switchMs : Double.NaN;
            for (Asset place : run.table().equals(SWITCHES) ? List.of(asset) : busesOf(asset)) {
                for (String fault : place.isInService() ? faults : List.<String>of()) {
                    List<Integer> found = rows.getOrDefault(List.of(place.getId(), fault), List.of());
                    if (found.size() < (place instanceof Switch ? 2 : 1)) {
                        addUnknown(fault, DutyDoubts.NO_VALUE.about(), List.of(asset));
                    }
                    for (int row : found) {
                        var level = FaultLevel.read(method, table, row, fault, ms, durationS(asset, request), hz);
                        of(asset).add(takesBusbar ? level.with(ofBusbar) : level);
                    }
                }
            }
            if (takesBusbar
                    && asset instanceof Switch bay
                    && bay.getToElement() != null
                    && !(bay.isClosed() && bay.getFromBus().isInService())) {
                Doubt why =
                        DutyDoubts.BEHIND_OPEN_SWITCH.about(bay.getToElement().getId());
                faults.forEach(fault -> addUnknown(fault, why, List.of(bay)));
            }
        }
    }

    /** Marks each switch for which a method that knew of other states would have given more rows. */
    private void doubtFarEnds() {
        Request all = new Request(request.network())
                .with(SwitchSides.FAR_ENDS.id(), "also-open")
                .with("fault", request.get(DutySettings.FAULT));
        Notes doubt = Notes.of(DutyDoubts.FAR_ENDS_CLOSED.about(List.of(), method.title()));
        SwitchSides.of(all, new Findings()).stream()
                .filter(side -> side.oneOf() > 1 || !side.state().open().isEmpty())
                .map(SwitchSides.Side::device)
                .distinct()
                .filter(byAsset::containsKey)
                .forEach(device -> of(device).replaceAll(level -> level.with(doubt)));
    }

    private void addUnknown(String fault, Doubt why, List<Asset> assets) {
        assets.forEach(asset -> of(asset).add(FaultLevel.unknown(fault, Notes.of(why))));
    }
}
