package org.faultline.format.psse;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Load;
import org.faultline.numerics.Complex;

/** Reads loads, and fixed and switched shunts. */
final class PsseLoads {
    private PsseLoads() {}

    static void readLoad(PsseRecord row, PsseNetworkBuilder grid) {
        PsseNetworkBuilder.Node node = grid.node(row, 0, "I");
        String id = grid.id("load", row, row.label(1), node);
        boolean on = row.status(2);
        Complex power = row.complex(5, "PL", "QL");
        Complex current = row.complex(7, "IP", "IQ");
        // YQ is a susceptance, so it is negative for an inductive load.
        Complex admittance = row.complex(9, "YP", "YQ").conjugate();
        Function<String, Load> add =
                suffix -> grid.add(PsseNetworkBuilder.FACTORY.createLoad(), id + suffix, on, node.bus());
        if (agree(power.re(), current.re(), admittance.re()) && agree(power.im(), current.im(), admittance.im())) {
            fill(add.apply(""), power, current, admittance);
        } else {
            fill(add.apply(""), power, Complex.ZERO, Complex.ZERO);
            fill(add.apply("-current"), Complex.ZERO, current, Complex.ZERO);
            fill(add.apply("-admittance"), Complex.ZERO, Complex.ZERO, admittance);
            grid.tally.note("a load whose parts differ in sign is three loads", id);
        }
        Complex generation = grid.revision >= 34 ? row.complex(14, "DGENP", "DGENQ") : Complex.ZERO;
        if (generation.abs() != 0) {
            Load embedded = add.apply("-generation");
            fill(embedded, generation.negate(), Complex.ZERO, Complex.ZERO);
            embedded.setInService(on && row.integer(16, "DGENF", 0) != 0);
            embedded.setDemand(Demand.STATIC);
            grid.tally.warn(
                    "distributed generation within a load is a negative load, which feeds no fault current", id);
        }
    }

    static void readFixedShunt(PsseRecord row, PsseNetworkBuilder grid) {
        PsseNetworkBuilder.Node node = grid.node(row, 0, "I");
        grid.addShunt(grid.id("shunt", row, row.label(1), node), row.status(2), node.bus(), row.complex(3, "GL", "BL"));
    }

    static void readSwitchedShunt(PsseRecord row, PsseNetworkBuilder grid) {
        PsseNetworkBuilder.Node node = grid.node(row, 0, "I");
        boolean labelled = grid.revision >= 35;
        String id = grid.id("switched-shunt", row, labelled ? row.label(1) : "1", node);
        grid.addShunt(
                id,
                row.status(labelled ? 4 : 3),
                node.bus(),
                new Complex(0, row.number(labelled ? 11 : 9, "BINIT", 0)));
        grid.tally.note("switched shunts stay at BINIT in the load flow", id);
    }

    private static boolean agree(double first, double second, double third) {
        return Math.min(first, Math.min(second, third)) >= 0 || Math.max(first, Math.max(second, third)) <= 0;
    }

    private static void fill(Load load, Complex power, Complex current, Complex admittance) {
        Complex sum = power.plus(current).plus(admittance);
        load.setPMw(sum.re());
        load.setQMvar(sum.im());
        load.setPCurrentPercent(share(current.re(), sum.re()));
        load.setQCurrentPercent(share(current.im(), sum.im()));
        load.setPImpedancePercent(share(admittance.re(), sum.re()));
        load.setQImpedancePercent(share(admittance.im(), sum.im()));
    }

    private static @Nullable Double share(double part, double whole) {
        return part == 0 ? null : Double.valueOf(100 * (part / whole));
    }
}
