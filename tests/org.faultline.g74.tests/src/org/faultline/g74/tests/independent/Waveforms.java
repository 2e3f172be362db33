package org.faultline.g74.tests.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.faultline.g74.tests.independent.Conductors.End;
import org.faultline.g74.tests.independent.Conductors.Faulted;
import org.faultline.g74.tests.independent.Conductors.Link;

/**
 * Integrates R·i + L·di/dt = u − e for a 50 Hz network of feeders and lines, by the trapezoidal rule. The real and imaginary
 * parts are two runs a quarter of a cycle apart, so a modulus is the value for the worst point on wave.
 */
final class Waveforms {
    private static final double OMEGA = 100 * Math.PI;
    private static final double STEP_S = 1e-4;

    private final List<Coils> coils = new ArrayList<>();
    private final Faulted steady;
    private final Faulted stepped;
    /** The rule spreads the closing over one step, so the fault begins in the middle of the first. */
    private double timeS = -STEP_S / 2;

    /** Three coupled RL branches with their source, and their state after the last step. */
    private static final class Coils {
        private final Link link;
        private final Phasor[][] memory;
        private final Phasor[] sourceKv;
        private Phasor[] dropKv;
        private Phasor[] ka;

        Coils(Link original, Conductors companion, Faulted before, Phasor instant) {
            Phasor[] row = original.admittance()[0];
            Phasor z = row[0].minus(row[1]).inverse();
            Phasor z0 = row[0].plus(row[1]).plus(row[2]).inverse();
            link = companion.add(
                    original.id(),
                    Phases.cyclic(siemens(z), siemens(z), siemens(z0)),
                    original.ends().toArray(End[]::new));
            memory = Phases.cyclic(kept(z), kept(z), kept(z0));
            sourceKv = Phases.turned(original.source(), z);
            Phasor[] across = before.acrossKv(original);
            dropKv = Phases.of(line -> across[line].minus(sourceKv[line]).times(instant));
            ka = Phases.turned(before.throughKa(original), instant);
        }

        void prepare(Phasor instant) {
            Phasor[] driven = Phases.times(
                    link.admittance(),
                    Phases.of(line -> sourceKv[line].times(instant).minus(dropKv[line])));
            Phasor[] carried = Phases.times(memory, ka);
            link.setSource(Phases.of(line -> driven[line].minus(carried[line])));
        }

        void accept(Faulted solved, Phasor instant) {
            Phasor[] across = solved.acrossKv(link);
            dropKv = Phases.of(line -> across[line].minus(sourceKv[line].times(instant)));
            ka = solved.throughKa(link);
        }

        private static Phasor siemens(Phasor ohm) {
            return new Phasor(1 / (ohm.re() + 2 * ohm.im() / (OMEGA * STEP_S)), 0);
        }

        private static Phasor kept(Phasor ohm) {
            return Phasor.ONE.minus(siemens(ohm).times(2 * ohm.re()));
        }
    }

    Waveforms(ThreePhaseModel model, String bus, String fault) {
        Faulted before = model.fault(bus, fault, new Phasor(1e12, 0));
        steady = model.fault(bus, fault, Phasor.ZERO);
        var companion = new Conductors();
        model.circuit.links.stream()
                .filter(link -> !link.id().isEmpty())
                .forEach(link -> coils.add(new Coils(link, companion, before, instant())));
        stepped = companion.new Faulted(bus, fault, Phasor.ZERO);
    }

    /** Goes on to a time, and gives the highest value that each current had on the way. */
    double[] peaksKa(double untilMs, List<Function<Faulted, Phasor[]>> currents) {
        double[] peaks = new double[currents.size()];
        while (timeS + STEP_S < untilMs / 1000) {
            timeS += STEP_S;
            Phasor instant = instant();
            coils.forEach(each -> each.prepare(instant));
            stepped.solve();
            coils.forEach(each -> each.accept(stepped, instant));
            Arrays.setAll(
                    peaks,
                    i -> Math.max(peaks[i], Phases.largest(currents.get(i).apply(stepped))));
        }
        return peaks;
    }

    /** Goes on to a time, and gives by how much a current then differs from its steady state. */
    double dcKa(double ms, Function<Faulted, Phasor[]> current) {
        peaksKa(ms, List.of());
        Phasor[] now = current.apply(stepped);
        Phasor[] alternating = Phases.turned(current.apply(steady), instant());
        return Phases.largest(Phases.of(line -> now[line].minus(alternating[line])));
    }

    private Phasor instant() {
        return Phasor.polar(Math.sqrt(2), Math.toDegrees(OMEGA * timeS));
    }
}
