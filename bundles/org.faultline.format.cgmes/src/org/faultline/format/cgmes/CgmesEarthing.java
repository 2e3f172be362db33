package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.faultline.model.network.Bus;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.SynchronousMachine;

/**
 * Reads earthing coils, resistors and grounds. The CIM puts them on the node of the winding or machine whose star point
 * they earth.
 */
final class CgmesEarthing {
    /**
     * A star point.
     *
     * @param own the impedance that its equipment states
     * @param earth earths it through an impedance
     */
    private record Star(CimObject equipment, CimImpedance own, Consumer<CimImpedance> earth) {}

    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;
    private final List<CgmesWindings> transformers;

    CgmesEarthing(CgmesNetworkBuilder grid, List<CgmesWindings> transformers) {
        this.grid = grid;
        this.transformers = transformers;
        log = grid.log();
    }

    void read() {
        List<CimObject> devices = grid.store().all().stream()
                .filter(item -> item.kind() == CimClassKind.EARTHING)
                .toList();
        if (devices.isEmpty()) {
            return;
        }
        Set<Bus> grounds = devices.stream()
                .filter(item -> item.is("Ground") && isOn(item))
                .flatMap(item -> places(item).stream())
                .collect(Collectors.toSet());
        Map<Bus, List<CimObject>> byPlace = new LinkedHashMap<>();
        for (CimObject device : devices) {
            List<Bus> places = places(device);
            List<Bus> live = places.size() == 2
                    ? places.stream().filter(place -> !grounds.contains(place)).toList()
                    : places;
            if (!isOn(device)) {
                log.warning(
                        device,
                        "is disconnected or out of service, and is left out; each winding is earthed as it states");
            } else if (live.size() != 1) {
                log.warning(device, "does not lie between one node and a connected Ground, and is left out");
            } else if (device.is("Ground")
                    && !device.terminals().get(0).text("phases").equals("N")) {
                continue; // ConductorEarths reads it.
            } else if (Double.isNaN(impedance(device).size())) {
                log.error(device, "has no reactance");
            } else {
                byPlace.computeIfAbsent(live.get(0), key -> new ArrayList<>()).add(device);
            }
        }
        Map<Bus, List<Star>> stars = stars();
        byPlace.forEach((place, here) -> earth(place, here, stars.getOrDefault(place, List.of())));
    }

    private void earth(Bus place, List<CimObject> devices, List<Star> stars) {
        if (stars.size() != 1) {
            devices.forEach(device -> standAlone(device, place, stars.isEmpty()));
            return;
        }
        Star star = stars.get(0);
        if (!star.own().isZero()) {
            devices.forEach(device -> log.warning(
                    device, "is left out, since the star point on its node states an earthing impedance of its own"));
            return;
        }
        List<CimImpedance> paths =
                devices.stream().map(CgmesEarthing::impedance).toList();
        star.earth()
                .accept(
                        paths.stream().anyMatch(CimImpedance::isZero)
                                ? CimImpedance.ZERO
                                : paths.stream()
                                        .map(CimImpedance::inverse)
                                        .reduce(CimImpedance.ZERO, CimImpedance::plus)
                                        .inverse());
        devices.forEach(device -> log.note(
                device, "earths the star point of the " + star.equipment().type() + " on its node"));
    }

    private void standAlone(CimObject device, Bus place, boolean noStar) {
        CimImpedance neutral = impedance(device);
        if (neutral.isZero()) {
            log.note(
                    device,
                    "has no single star point on its node and is left out; each winding is earthed as it states");
            return;
        }
        EarthingTransformer earthing = grid.add(CgmesNetworkBuilder.FACTORY.createEarthingTransformer(), device);
        earthing.setBus(place);
        earthing.setR0Ohm(0.0);
        earthing.setX0Ohm(0.0);
        earthing.setNeutralROhm(CgmesNetworkBuilder.known(neutral.r()));
        earthing.setNeutralXOhm(CgmesNetworkBuilder.known(neutral.x()));
        log.warning(
                device,
                "has " + (noStar ? "no star point" : "several star points")
                        + " on its node, so it earths its bus through an ideal earthing transformer; each winding is earthed as it states");
    }

    private Map<Bus, List<Star>> stars() {
        Map<Bus, List<Star>> stars = new IdentityHashMap<>();
        BiConsumer<Bus, Star> add =
                (bus, star) -> stars.computeIfAbsent(grid.nodes().switched(bus), key -> new ArrayList<>())
                        .add(star);
        for (CgmesWindings windings : transformers) {
            for (CgmesTransformerEnd end : windings.stars()) {
                if (windings.transformer().isInService()) {
                    add.accept(
                            end.bus(),
                            new Star(windings.item(), windings.neutral(end), neutral -> windings.earth(end, neutral)));
                }
            }
        }
        for (CimObject item : grid.store().all("SynchronousMachine")) {
            if (grid.element(item) instanceof SynchronousMachine machine
                    && machine.isInService()
                    && machine.isEarthed()) {
                add.accept(
                        machine.getBus(),
                        new Star(
                                item,
                                CimImpedance.orZero(item, "earthingStarPointR", "earthingStarPointX"),
                                neutral -> {
                                    machine.setNeutralROhm(CgmesNetworkBuilder.known(neutral.r()));
                                    machine.setNeutralXOhm(CgmesNetworkBuilder.known(neutral.x()));
                                }));
            }
        }
        return stars;
    }

    private List<Bus> places(CimObject device) {
        CgmesBuses nodes = grid.nodes();
        return device.terminals().stream()
                .filter(nodes::has)
                .map(nodes::bus)
                .map(nodes::switched)
                .toList();
    }

    static boolean isOn(CimObject device) {
        return CgmesNetworkBuilder.isInService(device)
                && device.terminals().stream().allMatch(CgmesNetworkBuilder::isConnected);
    }

    private static CimImpedance impedance(CimObject device) {
        return new CimImpedance(
                device.number("r", 0),
                device.is("PetersenCoil")
                        ? device.number("xGroundNominal")
                        : device.number("x", device.is("Ground") || device.has("r") ? 0 : Double.NaN));
    }
}
