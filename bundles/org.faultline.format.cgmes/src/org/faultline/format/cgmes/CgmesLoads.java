package org.faultline.format.cgmes;

import static org.faultline.format.cgmes.CgmesNetworkBuilder.FACTORY;
import static org.faultline.format.cgmes.CgmesNetworkBuilder.known;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Load;
import org.faultline.model.network.Shunt;

/** Reads loads, shunts, and equipment of which only the power is kept. */
final class CgmesLoads {
    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;

    CgmesLoads(CgmesNetworkBuilder grid) {
        this.grid = grid;
        log = grid.log();
    }

    /** Adds a constant power that feeds no fault. */
    static Load fixed(CgmesNetworkBuilder grid, CimObject item, double pMw, double qMvar) {
        Load load = grid.inject(FACTORY.createLoad(), item);
        load.setDemand(Demand.STATIC);
        load.setPMw(known(pMw));
        load.setQMvar(known(qMvar));
        return load;
    }

    void readFixedPower(CimObject item) {
        if (item.is("StaticVarCompensator")) {
            log.note(item, "becomes a load of its present reactive power, which holds no voltage and feeds no fault");
            fixed(grid, item, 0, CgmesNetworkBuilder.drawn(item, "q"));
        } else {
            log.warning(item, "becomes a load of its present power; its fault current and its DC side are left out");
            fixed(grid, item, CgmesNetworkBuilder.drawn(item, "p"), CgmesNetworkBuilder.drawn(item, "q"));
        }
    }

    void readLoad(CimObject item) {
        Load load = grid.inject(FACTORY.createLoad(), item);
        CimObject response = item.get("LoadResponse");
        load.setPImpedancePercent(share(response, "p", "Impedance", 2));
        load.setPCurrentPercent(share(response, "p", "Current", 1));
        load.setQImpedancePercent(share(response, "q", "Impedance", 2));
        load.setQCurrentPercent(share(response, "q", "Current", 1));
        if (response.flag("exponentModel", false)
                && Stream.of("p", "q").anyMatch(key -> !List.of(0.0, 1.0, 2.0)
                        .contains(response.number(key + "VoltageExponent", 0)))) {
            log.note(item, "a voltage exponent other than 0, 1 or 2 is shared between the nearest of these");
        }
        boolean varies = Stream.of(
                        load.getPImpedancePercent(),
                        load.getPCurrentPercent(),
                        load.getQImpedancePercent(),
                        load.getQCurrentPercent())
                .anyMatch(Objects::nonNull);
        // The solved power of a load that varies is not its power at nominal voltage.
        load.setPMw(known(power(item, "p", varies)));
        load.setQMvar(known(power(item, "q", varies)));
    }

    void readShunt(CimObject item) {
        Shunt shunt = grid.inject(FACTORY.createShunt(), item);
        double sections = item.referrer("SvShuntCompensatorSections", "ShuntCompensator")
                .number("sections", item.number("sections", item.number("normalSections")));
        CimImpedance admittance =
                switch (item.type()) {
                    case "LinearShuntCompensator" -> new CimImpedance(
                                    item.number("gPerSection", 0), item.number("bPerSection"))
                            .times(sections);
                    case "NonlinearShuntCompensator" -> item
                            .referrers("NonlinearShuntCompensatorPoint", "NonlinearShuntCompensator")
                            .stream()
                            .filter(point -> point.number("sectionNumber") <= sections)
                            .map(point -> CimImpedance.orZero(point, "g", "b"))
                            .reduce(CimImpedance.ZERO, CimImpedance::plus);
                    default -> CimImpedance.orZero(item, "g", "b");
                };
        shunt.setUrKv(known(item.nonZero("nomU")));
        double kv = shunt.getUrKv() == null ? CgmesNetworkBuilder.kilovolts(shunt.getBus()) : shunt.getUrKv();
        shunt.setPMw(known(admittance.r() * kv * kv));
        shunt.setQMvar(known(-admittance.x() * kv * kv));
        if (shunt.isInService() && !admittance.isZero() && item.flag("grounded", item.number("b0PerSection", 0) != 0)) {
            log.warning(item, "is grounded, but its zero-sequence admittance is left out");
        }
        if (item.flag("controlEnabled", false)) {
            log.note(item, "its control is left out; it keeps its present sections");
        }
    }

    private static double power(CimObject item, String key, boolean varies) {
        double power = varies && item.has(key) ? item.number(key) : CgmesNetworkBuilder.drawn(item, key);
        return Double.isNaN(power) ? item.number(key + "fixed") : power;
    }

    /** The share of a power that varies with this exponent of the voltage, in per cent, or null for none. */
    private static @Nullable Double share(CimObject response, String power, String part, int exponent) {
        double share = response.flag("exponentModel", false)
                ? 1 - Math.abs(Math.min(2, response.number(power + "VoltageExponent", 0)) - exponent)
                : response.number(power + "Constant" + part, 0)
                        / Stream.of("Impedance", "Current", "Power")
                                .mapToDouble(each -> response.number(power + "Constant" + each, 0))
                                .sum();
        return share > 0 ? known(100 * share) : null;
    }
}
