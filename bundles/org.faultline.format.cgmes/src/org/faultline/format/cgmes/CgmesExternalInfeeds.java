package org.faultline.format.cgmes;

import static org.faultline.format.cgmes.CgmesNetworkBuilder.FACTORY;
import static org.faultline.format.cgmes.CgmesNetworkBuilder.known;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Load;

/** Reads what stands for the network outside the model, and sees that none of it is counted twice. */
final class CgmesExternalInfeeds {
    /** The voltage factor for maximum currents above 1 kV (IEC 60909-0, Table 1). */
    private static final double C_MAX = 1.1;
    /** How near an equivalent's impedance lies to that of the feeder which it repeats. */
    private static final double ALIKE = 0.02;

    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;
    /** The parts of each equivalent injection at a boundary point. */
    private final Map<CimObject, List<Injection>> atBoundary = new LinkedHashMap<>();

    private final Map<Bus, List<Feeder>> feeders = new IdentityHashMap<>();

    CgmesExternalInfeeds(CgmesNetworkBuilder grid) {
        this.grid = grid;
        log = grid.log();
    }

    void readFeeder(CimObject item) {
        Feeder feeder = grid.inject(FACTORY.createFeeder(), item);
        feeder.setIkssMaxKa(known(item.nonZero("maxInitialSymShCCurrent") / 1000));
        feeder.setRxMax(known(item.number("maxR1ToX1Ratio")));
        feeder.setX0x1Max(known(x0x1(item, "max")));
        feeder.setR0x0Max(feeder.getX0x1Max() == null ? null : known(item.number("maxR0ToX0Ratio")));
        feeder.setIkssMinKa(known(item.nonZero("minInitialSymShCCurrent") / 1000));
        if (feeder.getIkssMinKa() == null) {
            log.note(item, "its minimum current is 0 or absent, which is taken as not known");
        } else {
            feeder.setRxMin(known(item.number("minR1ToX1Ratio")));
            feeder.setX0x1Min(known(x0x1(item, "min")));
            feeder.setR0x0Min(feeder.getX0x1Min() == null ? null : known(item.number("minR0ToX0Ratio")));
        }
        if (Math.abs(item.nonZero("voltageFactor") - C_MAX) > 1e-6) {
            log.note(
                    item,
                    "its voltageFactor is left out; its currents are taken to hold at the study's voltage factors");
        }
        if (!item.flag("ikSecond", true)) {
            log.note(item, "its currents were not found by IEC 60909-0, but are taken as I\"k");
        }
        double solved = grid.solvedPu(feeder.getBus());
        feeder.setVmPu(known(Double.isNaN(solved) ? grid.setPointPu(item) : solved));
        if (feeder.isInService()) {
            feeders.computeIfAbsent(grid.nodes().switched(feeder.getBus()), key -> new ArrayList<>())
                    .add(feeder);
            if (Double.isNaN(solved)) {
                log.warning(item, "has no solved voltage; a load flow takes it as a slack, whatever its p and q");
            } else {
                log.note(item, "is a slack at its solved voltage in a load flow");
            }
        }
    }

    void readEquivalent(CimObject item) {
        List<Injection> parts = new ArrayList<>();
        CimImpedance positive = CimImpedance.orZero(item, "r", "x");
        boolean source = item.is("EnergySource");
        double p = source ? item.number("activePower") : CgmesNetworkBuilder.drawn(item, "p");
        double q = source ? item.number("reactivePower") : CgmesNetworkBuilder.drawn(item, "q");
        if (!positive.isZero()) {
            Equivalent equivalent = grid.inject(FACTORY.createEquivalent(), item);
            CimImpedance zero = CimImpedance.of(item, "r0", "x0").unlessZero();
            equivalent.setROhm(known(item.number("r")));
            equivalent.setXOhm(known(item.number("x")));
            equivalent.setR0Ohm(known(zero.r()));
            equivalent.setX0Ohm(known(zero.x()));
            CimImpedance negative =
                    (source ? CimImpedance.of(item, "rn", "xn") : CimImpedance.of(item, "r2", "x2")).unlessZero();
            if (negative.plus(positive.times(-1)).size() > 1e-3 * positive.size()) {
                log.warning(item, "its negative-sequence impedance is left out; the positive-sequence one is taken");
            }
            parts.add(equivalent);
        }
        if (parts.isEmpty() || Math.abs(p) > 0 || Math.abs(q) > 0) {
            parts.add(CgmesLoads.fixed(grid, item, p, q));
        }
        if (item.flag("regulationStatus", false)) {
            log.note(item, "its voltage control is left out; a load flow takes its reactive power");
        }
        if (!parts.get(0).isInService()) {
            log.note(item, "is disconnected or out of service in the files, and feeds no fault");
        } else if (grid.nodes().isBoundary(grid.bus(item))) {
            atBoundary.put(item, parts);
        } else {
            checkFeeds(item, parts);
        }
    }

    /** Takes out the boundary equivalents that stand for something which the model also has. */
    void removeRepeats() {
        Map<Bus, List<Bus>> ties = new IdentityHashMap<>();
        atBoundary.values().forEach(parts -> ties.put(parts.get(0).getBus(), new ArrayList<>()));
        for (Element element : grid.network().getElements()) {
            List<Bus> ends = Terminal.of(element.eClass()).stream()
                    .map(terminal -> terminal.bus(element))
                    .filter(Objects::nonNull)
                    .toList();
            for (int i = 0; i < ends.size() && ends.size() > 1; i++) {
                if (ties.containsKey(ends.get(i))) {
                    ties.get(ends.get(i)).add(ends.get(i == 0 ? 1 : 0));
                }
            }
        }
        Map<Bus, Set<String>> files = new IdentityHashMap<>();
        ties.keySet().forEach(bus -> files.put(bus, grid.nodes().filesAt(bus)));
        atBoundary.forEach((item, parts) -> {
            Bus bus = parts.get(0).getBus();
            if (ties.get(bus).size() > 1 && files.get(bus).size() > 1) {
                parts.forEach(part -> part.setInService(false));
                log.note(
                        item, "stands for a neighbour whose own model is among the files, so it is put out of service");
            } else if (parts.get(0) instanceof Equivalent equivalent
                    && Stream.concat(Stream.of(bus), ties.get(bus).stream())
                            .anyMatch(near -> repeatsFeeder(item, near))) {
                equivalent.setInService(false);
                log.warning(
                        item,
                        "has the impedance of the ExternalNetworkInjection at the other end of its tie line, so it is taken as the same infeed and put out of service");
            } else if (parts.get(0) instanceof Equivalent && ties.get(bus).size() > 1) {
                log.warning(
                        item,
                        "is at a boundary point with several branches from one file; if the neighbour is modelled, put it out of service, or its infeed counts twice");
            } else {
                checkFeeds(item, parts);
            }
        });
    }

    private void checkFeeds(CimObject item, List<Injection> parts) {
        if (parts.get(0) instanceof Load) {
            log.warning(item, "has no impedance, so what it stands for feeds no fault current");
        }
    }

    /** Z_Q by IEC 60909-0, (4), against the equivalent's impedance. */
    private boolean repeatsFeeder(CimObject item, Bus bus) {
        double ohm = CimImpedance.orZero(item, "r", "x").size();
        return feeders.getOrDefault(grid.nodes().switched(bus), List.of()).stream()
                .anyMatch(feeder -> feeder.getIkssMaxKa() != null
                        && Math.abs(C_MAX
                                                * CgmesNetworkBuilder.kilovolts(bus)
                                                / (Math.sqrt(3) * feeder.getIkssMaxKa())
                                                / ohm
                                        - 1)
                                < ALIKE);
    }

    /** X(0)/X(1) from the ratio of the moduli and the ratio R/X of each sequence. */
    private static double x0x1(CimObject item, String which) {
        return item.nonZero(which + "Z0ToZ1Ratio")
                * Math.hypot(1, item.number(which + "R1ToX1Ratio"))
                / Math.hypot(1, item.number(which + "R0ToX0Ratio"));
    }
}
