package org.faultline.duty.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A seeded network of three voltages, with a breaker at each end of each circuit, as text for {@link Networks}. */
final class SwitchedNetworks {
    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private int count;

    private SwitchedNetworks(long seed) {
        random = new Random(seed * 7919 + 1);
    }

    /** @param idle whether no current flows before a fault, whichever switches are open */
    static String of(long seed, boolean idle) {
        return new SwitchedNetworks(seed).build(idle);
    }

    private String build(boolean idle) {
        List.of("H0", "H1", "H2", "Tee", "Joint").forEach(bus -> add("Bus %s unKv=132", bus));
        List.of("M0", "M1", "Tail").forEach(bus -> add("Bus %s unKv=33", bus));
        add("Bus L unKv=11");
        for (String bus : random.nextBoolean() ? List.of("H0") : List.of("H0", any("H1", "H2"))) {
            add(
                    "Feeder Q%s bus=%s ikssMaxKa=%s rxMax=0.1 x0x1Max=%s r0x0Max=0.15 earthed=%s vmPu=1",
                    bus, bus, between(5, 20), between(0.6, 3), random.nextInt(4) > 0);
        }
        String capacitance = random.nextBoolean() ? " c0NfPerKm=6" : "";
        String first = line("H0", "H1", capacitance + " lengthKm=20", "H0", "H1");
        String second = line("H0", "H1", capacitance + " lengthKm=20", "H0", "H1");
        if (random.nextInt(3) > 0) {
            add("Coupling K firstLine=%s secondLine=%s r0OhmPerKm=0.1 x0OhmPerKm=0.4", first, second);
        }
        List.of("H0", "H1").forEach(bus -> line(bus, "Tee", capacitance, bus));
        line("Tee", "H2", capacitance, "H2");
        line("H2", "Joint", capacitance, "H2");
        breakers(transformer("Joint", "M0", any("YNd1", "Dyn1", "Yd1")), "M0");
        String high = any("H0", "H1");
        breakers(transformer(high, "Tail", any("YNd1", "Dyn1")), high);
        add("Reactor R fromBus=Tail toBus=M1 ukrPercent=6 irKa=1 rx=0.02");
        breakers("R", "M1");
        line("M0", "M1", "", "M0", "M1");
        add(
                "ThreeWindingTransformer W hvBus=H1 mvBus=M1 lvBus=L urHvKv=132 urMvKv=33 urLvKv=11 vectorGroup=%s srHvMvMva=60 srHvLvMva=30 srMvLvMva=30 ukrHvMvPercent=14 ukrHvLvPercent=12 ukrMvLvPercent=7"
                        + " urrHvMvPercent=0.4 urrHvLvPercent=0.4 urrMvLvPercent=0.3 uk0HvMvPercent=13 uk0HvLvPercent=11 uk0MvLvPercent=6"
                        + " ur0HvMvPercent=0.4 ur0HvLvPercent=0.4 ur0MvLvPercent=0.3",
                any("YNd1yn0", "YNd1d1", "Dyn1d0"));
        breakers("W", "H1", "M1", "L");
        if (random.nextBoolean()) {
            add("EarthingTransformer ET bus=%s r0Ohm=2 x0Ohm=18", any("M0", "M1"));
        }
        if (idle) {
            add(
                    "Feeder QL bus=L ikssMaxKa=3 iktMaxKa=2 rxMax=0.05 x0x1Max=1 r0x0Max=0.1 vmPu=1 vaDegree=%s",
                    lines.stream().anyMatch(line -> line.contains("YNd1d1")) ? -30 : 0);
        } else {
            add(
                    "SynchronousMachine G bus=L srMva=30 urKv=11 cosPhi=0.8 xdssPu=0.15 xdsatPu=1.8 taS=0.1 rotor=cylindrical");
            if (random.nextBoolean()) {
                add(
                        "Motor Mo bus=%s prMw=8 urKv=33 cosPhi=0.86 efficiencyPercent=97 lockedRotorRatio=5 polePairs=2",
                        any("M0", "M1"));
            }
        }
        if (random.nextBoolean()) {
            add(
                    "ConverterUnit PV bus=%s srMva=10 urKv=33 iskPu=1.2 isk2Pu=1 isk1Pu=0.9 pMw=0 qMvar=0",
                    any("M0", "M1"));
        }
        return String.join("\n", lines);
    }

    private String line(String from, String to, String more, String... switched) {
        String id = "C" + count++;
        add(
                "Line %s fromBus=%s toBus=%s lengthKm=%s rOhmPerKm=%s xOhmPerKm=0.4 r0OhmPerKm=0.4 x0OhmPerKm=1.2%s",
                id, from, to, between(2, 30), between(0.05, 0.2), more);
        breakers(id, switched);
        return id;
    }

    private String transformer(String high, String low, String group) {
        String id = "T" + count++;
        add(
                "Transformer %s hvBus=%s lvBus=%s urHvKv=132 urLvKv=33 srMva=60 ukrPercent=%s urrPercent=0.5 x0x1=0.9 r0r1=1 vectorGroup=%s",
                id, high, low, between(10, 20), group);
        return id;
    }

    private void breakers(String element, String... buses) {
        Stream.of(buses).forEach(bus -> add("Switch %s-%s fromBus=%s toElement=%s", element, bus, bus, element));
    }

    private void add(String form, Object... values) {
        lines.add(form.formatted(values));
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
