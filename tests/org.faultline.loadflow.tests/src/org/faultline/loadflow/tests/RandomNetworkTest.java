package org.faultline.loadflow.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.study.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshed networks from a seed, whose power balance is worked out again from their data with the textbook's flow equations. */
class RandomNetworkTest {
    private static final int SIZE = 25;
    private static final double KV = 100;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
    void everyBusBalancesAndEveryLimitHolds(int seed) throws DataException {
        Sketch sketch = network(new Random(seed));
        Table buses = sketch.run("buses").table();
        Table sources = sketch.run("sources").table();
        var balance = new Balance(sketch.network.getBuses(), buses);
        int source = 0;
        for (Element element : sketch.network.getElements()) {
            if (element instanceof Line line) {
                double siemens = 100 * Math.PI * 1e-9 * line.getCNfPerKm();
                balance.branch(line.getFromBus(), line.getToBus(), line.getROhmPerKm(), line.getXOhmPerKm(), 1, 0);
                balance.feed(line.getFromBus(), 0, siemens / 2 * KV * KV, 2);
                balance.feed(line.getToBus(), 0, siemens / 2 * KV * KV, 2);
            } else if (element instanceof Transformer tapped) {
                balance.branch(
                        tapped.getHvBus(),
                        tapped.getLvBus(),
                        6,
                        8,
                        1 + tapped.getTapPosition() / 100,
                        tapped.getLvShiftDegree());
            } else if (element instanceof Load load) {
                balance.feed(load.getBus(), -0.7 * load.getPMw(), -0.6 * load.getQMvar(), 0);
                balance.feed(load.getBus(), 0, -0.4 * load.getQMvar(), 1);
                balance.feed(load.getBus(), -0.3 * load.getPMw(), 0, 2);
            } else {
                double mvar = sources.number(source, "q_mvar");
                balance.feed(((Injection) element).getBus(), sources.number(source, "p_mw"), mvar, 0);
                if (element instanceof SynchronousMachine machine) {
                    double excessPu = sources.number(source, "vm_pu") - machine.getVmPu();
                    assertEquals(machine.getPMw(), sources.number(source, "p_mw"), 1e-12);
                    assertTrue(Math.abs(mvar) <= 15 + 1e-6);
                    assertTrue(Math.abs(excessPu) < 1e-12 || Math.abs(mvar + 15 * Math.signum(excessPu)) < 1e-9);
                }
                source++;
            }
        }
        assertArrayEquals(new double[2 * SIZE], balance.surplus, 1e-7);
    }

    private static Sketch network(Random random) {
        var sketch = new Sketch();
        for (int i = 0; i < SIZE; i++) {
            sketch.buses(KV, "B" + i);
            sketch.add(
                    "Load",
                    "D" + i,
                    "bus=B" + i + " pImpedancePercent=30 qCurrentPercent=40 pMw=" + random.nextDouble(15) + " qMvar="
                            + random.nextDouble(5));
            if (i % 4 == 3) {
                sketch.add(
                        "SynchronousMachine",
                        "G" + i,
                        "bus=B" + i + " qMinMvar=-15 qMaxMvar=15 pMw=" + random.nextDouble(40) + " vmPu="
                                + random.nextDouble(0.98, 1.04));
            }
        }
        for (int i = 1; i < 2 * SIZE; i++) {
            int to = i < SIZE ? i : random.nextInt(1, SIZE);
            int from = random.nextInt(to);
            if (i % 5 == 0) {
                sketch.add(
                        "Transformer",
                        "T" + i,
                        "hvBus=B" + from + " lvBus=B" + to
                                + " urHvKv=100 urLvKv=100 srMva=100 ukrPercent=10 urrPercent=6 tapWinding=hv tapNeutral=0 tapStepPercent=1 tapPosition="
                                + random.nextInt(-5, 6) + " lvShiftDegree=" + random.nextDouble(-4, 4));
            } else {
                sketch.add(
                        "Line",
                        "L" + i,
                        "fromBus=B" + from + " toBus=B" + to + " lengthKm=1 rOhmPerKm=" + random.nextDouble(4)
                                + " xOhmPerKm=" + random.nextDouble(1, 12) + " cNfPerKm=" + random.nextDouble(500));
            }
        }
        return sketch.add("Feeder", "Q", "bus=B0 vmPu=1.02 vaDegree=" + random.nextDouble(-180, 180));
    }

    /** What is left of P and Q at each bus. */
    private static final class Balance {
        final double[] surplus = new double[2 * SIZE];
        private final List<Bus> buses;
        private final Table voltages;

        Balance(List<Bus> buses, Table voltages) {
            this.buses = buses;
            this.voltages = voltages;
        }

        void feed(Bus bus, double mw, double mvar, int exponent) {
            double scale = Math.pow(value(bus, "vm_pu"), exponent);
            surplus[2 * buses.indexOf(bus)] += mw * scale;
            surplus[2 * buses.indexOf(bus) + 1] += mvar * scale;
        }

        void branch(Bus from, Bus to, double rOhm, double xOhm, double ratio, double lagDegree) {
            double fromKv = KV * value(from, "vm_pu") / ratio;
            double toKv = KV * value(to, "vm_pu");
            double radians = Math.toRadians(value(from, "va_degree") - lagDegree - value(to, "va_degree"));
            end(from, fromKv, toKv, radians, rOhm, xOhm);
            end(to, toKv, fromKv, -radians, rOhm, xOhm);
        }

        private void end(Bus bus, double nearKv, double farKv, double radians, double rOhm, double xOhm) {
            double along = nearKv * (nearKv - farKv * Math.cos(radians));
            double across = nearKv * farKv * Math.sin(radians);
            double square = rOhm * rOhm + xOhm * xOhm;
            feed(bus, -(rOhm * along + xOhm * across) / square, -(xOhm * along - rOhm * across) / square, 0);
        }

        private double value(Bus bus, String column) {
            return voltages.number(buses.indexOf(bus), column);
        }
    }
}
