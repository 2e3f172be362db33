package org.faultline.planning.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;

/**
 * A random network whose impedances span many orders of magnitude, and its circuit with all impedances referred to 110 kV.
 * It has series capacitors, and a three-winding transformer whose MV leg is zero or nearly so.
 */
final class Spread {
    static final int BUSES = 10;
    static final int EARTH = -1;
    /** Buses below this are at 110 kV. The last is on the tertiary, and the rest are at 20 kV. */
    static final int FIRST_MV = 6;

    static final int TERTIARY = BUSES - 1;
    private static final int STAR = BUSES;
    private static final double HIGHEST_OHM = 1e4;
    /** Stands for no impedance, and for no admittance from a node to earth. */
    private static final Wide NEXT_TO_NOTHING = Wide.of(1e-40, 0);

    /** An impedance between two nodes. */
    record Arm(String id, int from, int to, Wide ohm, Wide zeroOhm) {}

    final List<Arm> arms = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Random random;

    Spread(int seed, int orders) {
        random = new Random(7919L * seed);
        for (int bus = 0; bus < BUSES; bus++) {
            text.append("<buses id='" + bus + "' unKv='" + unKv(bus) + "'/>");
        }
        add("Equivalent", 0, EARTH, seed % 2 == 0 ? HIGHEST_OHM : ohm(orders), 1);
        for (int bus = 1; bus < TERTIARY; bus++) {
            int first = bus < FIRST_MV ? 0 : FIRST_MV;
            if (bus > first) {
                double ohm = bus == 2 ? HIGHEST_OHM / Math.pow(10, orders) : bus == 4 ? HIGHEST_OHM : ohm(orders);
                add("SeriesImpedance", first + random.nextInt(bus - first), bus, ohm, 1);
            }
        }
        for (int tie = 0; tie < 3; tie++) {
            int from = random.nextInt(FIRST_MV);
            int to = (from + 1 + random.nextInt(FIRST_MV - 1)) % FIRST_MV;
            add("SeriesImpedance", from, to, ohm(orders), tie == 0 ? -1 : 1);
        }
        addTransformer(random.nextInt(FIRST_MV), seed % 3 == 0 ? 0 : Math.pow(10, -3 - random.nextInt(10)));
    }

    static double unKv(int bus) {
        return bus < FIRST_MV ? 110 : bus < TERTIARY ? 20 : 10;
    }

    /** The rated ratio from 110 kV to a bus. */
    static double ratio(int bus) {
        return bus < FIRST_MV ? 1 : 115 / (bus < TERTIARY ? 22 : 10.5);
    }

    /** The arm of an element that ends at a bus. */
    Arm armAt(String id, int bus) {
        return arms.stream()
                .filter(arm -> arm.id().equals(id) && (arm.from() == bus || arm.to() == bus))
                .findFirst()
                .orElseThrow();
    }

    /** Adds a coil at 110 kV, or a capacitor. */
    void addShunt(int bus, double mvar) {
        text.append("<elements xsi:type='network:Shunt' id='shunt-" + bus + "' bus='" + bus + "' pMw='0' qMvar='" + mvar
                + "'/>");
        arms.add(new Arm("shunt-" + bus, bus, EARTH, Wide.of(0, 110 * 110).over(Wide.of(mvar, 0)), Wide.ONE));
    }

    /** Adds an open switch, and gives what it is when closed. */
    Arm addSwitch(int from, int to) {
        String id = "switch-" + from + "-" + to;
        text.append("<elements xsi:type='network:Switch' id='" + id + "' fromBus='" + from + "' toBus='" + to
                + "' closed='false'/>");
        return new Arm(id, from, to, NEXT_TO_NOTHING, NEXT_TO_NOTHING);
    }

    /** Changes the network, and leaves the arms as they are. */
    void isolateNeutrals() {
        String isolated =
                text.toString().replace("YNyn0", "Yy0").replace(":Equivalent'", ":Equivalent' earthed='false'");
        text.replace(0, text.length(), isolated);
    }

    Network network(Path folder) throws IOException, DataException {
        Path file = Files.writeString(
                folder.resolve("spread.faultline"),
                "<network:Network formatVersion='1' frequencyHz='50' xmlns:network='urn:faultline:network'"
                        + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>" + text + "</network:Network>");
        return new NetworkFile(file).read(new Findings());
    }

    static Wide[][] positive(List<Arm> arms, double frequencyRatio) {
        return impedances(arms, arm -> arm.ohm().at(frequencyRatio));
    }

    /** The delta winding closes its leg to earth. */
    static Wide[][] zero(List<Arm> arms) {
        return impedances(
                arms.stream()
                        .map(arm ->
                                arm.from() == TERTIARY ? new Arm(arm.id(), STAR, EARTH, arm.ohm(), arm.zeroOhm()) : arm)
                        .toList(),
                Arm::zeroOhm);
    }

    static boolean isOpen(Wide ohm) {
        return ohm.abs() > 1e30;
    }

    private static Wide[][] impedances(List<Arm> arms, Function<Arm, Wide> ohm) {
        Wide[][] matrix = new Wide[BUSES + 1][BUSES + 1];
        for (int node = 0; node < matrix.length; node++) {
            Arrays.fill(matrix[node], Wide.ZERO);
            matrix[node][node] = NEXT_TO_NOTHING;
        }
        for (Arm arm : arms) {
            Wide siemens = Wide.ONE.over(ohm.apply(arm));
            int[] ends = arm.to() == EARTH ? new int[] {arm.from()} : new int[] {arm.from(), arm.to()};
            for (int row : ends) {
                for (int column : ends) {
                    matrix[row][column] = matrix[row][column].plus(siemens.times(row == column ? 1 : -1));
                }
            }
        }
        return Wide.invert(matrix);
    }

    private double ohm(int orders) {
        return HIGHEST_OHM * Math.pow(10, -orders * random.nextDouble());
    }

    private void add(String kind, int from, int to, double ohm, int sign) {
        String id = "z" + arms.size();
        double square = ratio(from) * ratio(from);
        double x = sign * ohm / square;
        double r = sign < 0 ? 0 : x * (0.02 + random.nextDouble());
        double x0 = sign < 0 ? x : x * (1 + 2 * random.nextDouble());
        text.append("<elements xsi:type='network:" + kind + "' id='" + id + "' "
                + (to == EARTH ? "bus='" + from : "fromBus='" + from + "' toBus='" + to)
                + "' rOhm='" + r + "' xOhm='" + x + "' r0Ohm='" + 2 * r + "' x0Ohm='" + x0 + "'/>");
        arms.add(new Arm(
                id, from, to, Wide.of(r, x).times(square), Wide.of(2 * r, x0).times(square)));
    }

    /** Each pair has R/Z = 7/25, so X/Z = 24/25, and the same impedance in the zero sequence. */
    private void addTransformer(int hvBus, double mvLegPercent) {
        double[] legs = {12.5, mvLegPercent, 6.25};
        int[] buses = {hvBus, FIRST_MV, TERTIARY};
        String[] names = {"Hv", "Mv", "Lv"};
        text.append("<elements xsi:type='network:ThreeWindingTransformer' id='T' hvBus='" + hvBus + "' mvBus='"
                + FIRST_MV + "' lvBus='" + TERTIARY
                + "' urHvKv='115' urMvKv='22' urLvKv='10.5' vectorGroup='YNyn0d5' correction='none'");
        for (int leg = 0; leg < legs.length; leg++) {
            Wide ohm = Wide.of(7, 24).times(legs[leg] / 2500 * 115 * 115 / 40).plus(NEXT_TO_NOTHING);
            arms.add(new Arm("T", buses[leg], STAR, ohm, ohm));
            for (int other = leg + 1; other < legs.length; other++) {
                String pair = names[leg] + names[other];
                double percent = legs[leg] + legs[other];
                text.append(" sr" + pair + "Mva='40'");
                Map.of("ukr", 1.0, "uk0", 1.0, "urr", 0.28, "ur0", 0.28)
                        .forEach((name, share) -> text.append(" " + name + pair + "Percent='" + share * percent + "'"));
            }
        }
        text.append("/>");
    }
}
