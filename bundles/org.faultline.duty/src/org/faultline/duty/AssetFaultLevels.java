package org.faultline.duty;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** Runs the short-circuit method, and hands each asset the faults that it may have to stand. */
final class AssetFaultLevels {
    private final Request request;
    private final Engine engine;
    private final Findings findings;
    private final Map<Asset, List<FaultLevel>> byAsset = new HashMap<>();

    /** @throws DataException if not even the first kind of fault asked for can be calculated */
    AssetFaultLevels(Request request, Collection<Asset> assets, Findings findings) throws DataException {
        this.request = request;
        this.findings = findings;
        engine = Engine.of(request);
        List<Asset> live = assets.stream().filter(AssetFaultLevels::isInService).toList();
        read(
                "switches",
                request.get(DutySettings.DURATION),
                live.stream().filter(Switch.class::isInstance).toList());
        Map<Double, List<Asset>> byDuration = live.stream()
                .filter(asset -> !(asset instanceof Switch))
                .collect(Collectors.groupingBy(
                        asset -> engine.hasThermalCurrent() ? durationS(asset, request) : 0,
                        TreeMap::new,
                        Collectors.toList()));
        for (var group : byDuration.entrySet()) {
            read("buses", group.getKey(), group.getValue());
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
                : List.of((Bus) asset);
    }

    /** There are none for an asset that is out of service. */
    List<FaultLevel> of(Asset asset) {
        return byAsset.getOrDefault(asset, List.of());
    }

    /** A line goes out of service with either bus. A switch may still be closed onto the dead side. */
    private static boolean isInService(Asset asset) {
        return Assets.isInService(asset)
                && (asset instanceof Switch || busesOf(asset).stream().allMatch(Bus::isInService));
    }

    private void read(String tableId, double durationS, List<Asset> assets) throws DataException {
        if (assets.isEmpty()) {
            return;
        }
        Request inner = engine.withBreakTime(
                        DutySettings.forward(request, engine), request.get(DutySettings.BREAK_TIME))
                .with(Request.TABLE, tableId)
                .with(DutySettings.SWITCH_CURRENT.id(), request.get(DutySettings.SWITCH_CURRENT))
                .with(
                        Parameter.AT.id(),
                        assets.stream()
                                .flatMap(asset -> busesOf(asset).stream())
                                .map(Bus::getId)
                                .distinct()
                                .toArray(String[]::new));
        if (engine.hasThermalCurrent()) {
            inner = inner.with("tk", Numbers.exact(durationS)).with("quantities", "ikss,ip,ib,idc,ith");
        }
        assets.forEach(asset -> byAsset.put(asset, new ArrayList<>()));
        String wanted = request.get(DutySettings.FAULT);
        try {
            add(engine.run(inner.with("fault", wanted), findings), assets);
        } catch (DataException e) {
            if (!wanted.equals(DutySettings.ALL)) {
                throw e;
            }
            readEachFault(inner, assets);
        }
    }

    /** Only the three-phase fault must succeed. */
    private void readEachFault(Request inner, List<Asset> assets) throws DataException {
        for (String fault : DutySettings.FAULTS) {
            try {
                add(engine.run(inner.with("fault", fault), findings), assets);
            } catch (DataException e) {
                if (fault.equals("k3")) {
                    throw e;
                }
                findings.add(
                        Severity.WARNING, fault + " faults are not assessed, since data are missing; they may govern");
                e.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .forEach(finding -> findings.add(
                                new Finding(Severity.WARNING, finding.id(), finding.attribute(), finding.message())));
                assets.forEach(asset -> of(asset).add(FaultLevel.unknown(fault, "data are missing")));
            }
        }
    }

    private void add(Table table, List<Asset> assets) {
        Map<String, List<Integer>> rows = IntStream.range(0, table.rowCount())
                .boxed()
                .collect(Collectors.groupingBy(row -> table.text(row, "id")));
        double hz = request.network().getFrequencyHz();
        for (Asset asset : assets) {
            double durationS = durationS(asset, request);
            for (Asset place : asset instanceof Switch ? List.of(asset) : busesOf(asset)) {
                for (int row : Objects.requireNonNull(rows.get(place.getId()))) {
                    of(asset).add(FaultLevel.read(engine, table, row, durationS, hz));
                }
            }
        }
    }
}
