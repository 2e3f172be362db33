package org.faultline.g74.tests.independent;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.g74.tests.independent.Conductors.Faulted;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Peak make and DC break against an integration in time. Where all currents have one time constant, only the rounding of
 * (22) remains. Elsewhere the bounds are the error of method c, which puts one exponential in place of several.
 */
class TimeDomainTest {
    /** The error of the integration, as a share of the crest of the alternating current. */
    private static final double STEP_ERROR = 1e-3;

    /** The errors of a row, as shares: of the true peak for make, and of √2·I" at the fault for the DC component. */
    private record Errors(Entry row, double make, double makeOfTotal, Map<Integer, Double> dcByMs) {}

    /** The policy gives 0.2 % to 0.5 % for the excess of (22); against the exact peak it reaches 0.6 %. */
    @ParameterizedTest
    @CsvSource({"k3,5", "k3,14", "k3,40", "k1,14", "k2,14", "k2e,14"})
    void oneTimeConstant(String fault, double xr) {
        for (Errors errors : errors(uniformMesh(xr, 0), "B2", fault)) {
            within(errors.row().key() + " make", 0, 0.006, errors.make());
            errors.dcByMs().values().forEach(dc -> within(errors.row().key() + " DC", -STEP_ERROR, STEP_ERROR, dc));
        }
    }

    /** (24) takes the whole of I" as offset, so the DC component of a branch errs by no more than its load current. */
    @Test
    void loadedMesh() {
        Network network = uniformMesh(30, 12);
        ThreePhaseModel model = new ThreePhaseModel(network, true);
        Faulted before = model.fault("B2", "k3", new Phasor(1e12, 0));
        List<Errors> all = errors(network, "B2", "k3");
        for (Errors errors : all) {
            double loadKa = Phases.largest(current(errors.row()).apply(before));
            double bound = STEP_ERROR + loadKa / all.get(0).row().number("ikss_ka");
            errors.dcByMs().values().forEach(dc -> within(errors.row().key() + " DC", -bound, bound, dc));
        }
    }

    /** As in the policy's Figure 3: three equal infeeds with widely differing X/R. */
    @Test
    void parallelSources() {
        var sketch = new Sketch(0);
        Bus bus = sketch.bus(132);
        for (double xr : List.of(3.0, 15.0, 60.0)) {
            Sketch.set(sketch.feeder(bus), "ikssMaxKa", 8.0, "rxMax", 1 / xr);
        }
        List<Errors> all = errors(sketch.network, "B0", "k3");
        withinMethodC(all.get(0));
        for (Errors source : all.subList(1, all.size())) {
            source.dcByMs().values().forEach(dc -> within(source.row().key() + " DC", -STEP_ERROR, STEP_ERROR, dc));
        }
        double simplifiedKa =
                Entry.run("g74", sketch.network, "xr-make simplified").get(0).number("peak_make_ka");
        double trueKa =
                all.get(0).row().number("peak_make_ka") / (1 + all.get(0).make());
        within("simplified make", -0.05, 0, simplifiedKa / trueKa - 1);
    }

    /** Three feeders with X/R from 3 to 60, on six lines with X/R from 1 to 20. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomMesh(int seed) {
        var sketch = new Sketch(seed);
        List<Bus> buses = sketch.ring(132, 5);
        sketch.line(buses.get(0), buses.get(2));
        for (int i : List.of(0, 1, 3)) {
            Element feeder = Sketch.set(sketch.feeder(buses.get(i)), "ikssMaxKa", sketch.between(2, 12));
            Sketch.set(feeder, "rxMax", Math.exp(-sketch.between(Math.log(3), Math.log(60))));
        }
        String at = sketch.oneOf(buses).getId();
        for (String fault : List.of("k3", "k1")) {
            List<Errors> all = errors(sketch.network, at, fault);
            withinMethodC(all.get(0));
            for (Errors part : all.subList(1, all.size())) {
                within(part.row().key() + " make", -0.05, 0.02, part.makeOfTotal());
                part.dcByMs().values().forEach(dc -> within(part.row().key() + " DC", -0.04, 0.2, dc));
            }
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 6);
    }

    /** One frequency serves from 50 ms to 100 ms, so the DC component errs high at first and low towards the end. */
    private static void withinMethodC(Errors total) {
        within("make", 0, 0.015, total.make());
        within("DC at 50 ms", -0.005, 0.13, total.dcByMs().get(50));
        within("DC at 70 ms", -0.02, 0.06, total.dcByMs().get(70));
        within("DC at 90 ms", -0.06, 0.02, total.dcByMs().get(90));
    }

    private static void within(String what, double lowest, double highest, double error) {
        assertTrue(error >= lowest && error <= highest, () -> what + " errs by " + error);
    }

    /** A ring between two feeders, with one X/R everywhere and in all sequences. */
    private static Network uniformMesh(double xr, double degreesApart) {
        var sketch = new Sketch(0);
        List<Bus> buses = sketch.ring(132, 4);
        for (Element element : sketch.network.getElements()) {
            var line = (Line) element;
            Sketch.set(line, "rOhmPerKm", line.getXOhmPerKm() / xr, "r0OhmPerKm", line.getX0OhmPerKm() / xr);
        }
        Sketch.set(sketch.feeder(buses.get(0)), "rxMax", 1 / xr, "r0x0Max", 1 / xr, "vmPu", 1 + degreesApart / 200);
        Sketch.set(sketch.feeder(buses.get(1)), "rxMax", 1 / xr, "r0x0Max", 1 / xr, "vaDegree", degreesApart);
        return sketch.network;
    }

    /** For the fault, and then for each source and each terminal of a line. */
    private static List<Errors> errors(Network network, String at, String fault) {
        IntFunction<List<Entry>> study = ms -> Entry.run(
                "g74", network, "at " + at, "fault " + fault, "table buses branches sources", "break-time " + ms);
        List<Entry> rows = study.apply(50);
        List<Function<Faulted, Phasor[]>> currents =
                rows.stream().map(TimeDomainTest::current).toList();
        var waveforms = new Waveforms(new ThreePhaseModel(network, true), at, fault);
        double[] peaksKa = waveforms.peaksKa(20, currents);
        List<Errors> errors = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            double excessKa = rows.get(i).number("peak_make_ka") - peaksKa[i];
            errors.add(new Errors(rows.get(i), excessKa / peaksKa[i], excessKa / peaksKa[0], new TreeMap<>()));
        }
        double crestKa = Math.sqrt(2) * rows.get(0).number("ikss_ka");
        for (int ms : List.of(50, 70, 90)) {
            List<Entry> later = study.apply(ms);
            for (int i = 0; i < rows.size(); i++) {
                double excessKa = later.get(i).number("dc_break_ka") - waveforms.dcKa(ms, currents.get(i));
                errors.get(i).dcByMs().put(ms, excessKa / crestKa);
            }
        }
        return errors;
    }

    private static Function<Faulted, Phasor[]> current(Entry row) {
        return row.isIn("buses") ? Faulted::faultKa : solved -> solved.intoKa(row.text("id"), row.text("bus"));
    }
}
