package org.faultline.earth.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.earth.earthing.SourceEarthing;
import org.faultline.earth.earthing.StarPoint;
import org.faultline.earth.earthing.StationEarthing;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Line;
import org.faultline.model.network.Transformer;

/**
 * The earthing system of a {@link RandomGrid} with a node for each tower and sheath. It knows no reduction factor of a
 * line: the conductors induce a voltage in each span, and the star points draw their currents from the grids.
 */
final class DenseEarth {
    /** Wires or sheaths side by side, and the current that the conductors would drive round them if their ends were joined. */
    private record Span(List<?> from, List<?> to, Phasor[][] siemens, Phasor[] inducedKa) {}

    private final Sample sample;
    private final DenseFault fault;
    private final Nodal nodal = new Nodal();
    private final Map<Object, Phasor> currents = new HashMap<>();
    private final Map<Line, List<Span>> spans = new HashMap<>();
    private final Object faulted;
    private final Function<Object, Phasor> kv;

    DenseEarth(Sample sample, Asset place, double position, boolean isIntact) {
        this.sample = sample;
        fault = new DenseFault(sample, place, position, isIntact);
        sample.all(Bus.class).forEach(this::addGrid);
        for (Line line : sample.all(Line.class)) {
            if (DenseFault.cable(line) != null) {
                addCable(line, line == place ? position : Double.NaN);
            } else if (owner(line) == line) {
                addTowers(line);
            }
        }
        faulted = !(place instanceof Line line)
                ? RandomGrid.station((Bus) place)
                : DenseFault.cable(line) != null
                        ? "sheath 0"
                        : tower(owner(line), (int) Math.round(alongOwner(line, position) * spanCount(line)));
        if (!isIntact) {
            nodal.branch(faulted, Nodal.EARTH, Phasor.real(5));
        }
        currents.merge(faulted, fault.ka(), Phasor::plus);
        for (Equivalent source : sample.all(Equivalent.class)) {
            SourceEarthing data = Sample.attached(source, SourceEarthing.class);
            Phasor inSoil = data.getStarPoint() == StarPoint.LOCAL
                    ? Phasor.ZERO
                    : Phasor.polar(data.getReductionFactor(), data.getReductionDegree());
            currents.merge(
                    RandomGrid.station(source.getBus()),
                    fault.starKa(source).times(inSoil.minus(Phasor.ONE)),
                    Phasor::plus);
        }
        sample.all(Transformer.class)
                .forEach(transformer -> currents.merge(
                        RandomGrid.station(transformer.getLvBus()),
                        fault.starKa(transformer).times(-1),
                        Phasor::plus));
        for (Line line : sample.all(Line.class)) {
            if (Assets.isEarthed(line)) {
                currents.merge(
                        RandomGrid.station(line.getFromBus()),
                        fault.lineKa(line, 0).times(-1),
                        Phasor::plus);
                currents.merge(RandomGrid.station(line.getToBus()), fault.lineKa(line, 1), Phasor::plus);
            }
        }
        kv = nodal.solve(currents);
    }

    DenseFault fault() {
        return fault;
    }

    double faultKv() {
        return kv.apply(faulted).abs();
    }

    double faultOhm() {
        return nodal.solve(Map.of(faulted, Phasor.ONE)).apply(faulted).abs();
    }

    double stationKv(Bus bus) {
        return kv.apply(RandomGrid.station(bus)).abs();
    }

    /** In the earth wire or the sheaths of a line, where they leave a station. */
    double conductorKa(Line line, String station) {
        List<Span> all = spans.getOrDefault(owner(line), List.of());
        if (all.isEmpty()) {
            return 0;
        }
        Span span = all.get(RandomGrid.station(owner(line).getFromBus()).equals(station) ? 0 : all.size() - 1);
        Phasor sum = Phasor.ZERO;
        for (int i = 0; i < span.from().size(); i++) {
            sum = sum.minus(span.inducedKa()[i]);
            for (int k = 0; k < span.from().size(); k++) {
                sum = sum.plus(span.siemens()[i][k].times(
                        kv.apply(span.from().get(k)).minus(kv.apply(span.to().get(k)))));
            }
        }
        return sum.abs();
    }

    static int spanCount(Line line) {
        return (int) Math.round(line.getLengthKm() / 0.3);
    }

    private void addGrid(Bus bus) {
        StationEarthing data = Sample.attached(bus, StationEarthing.class);
        if (data != null) {
            nodal.branch(bus.getId(), Nodal.EARTH, Phasor.real(data.getGridOhm()));
            if (data.getOtherEarthROhm() != null) {
                nodal.branch(bus.getId(), Nodal.EARTH, new Phasor(data.getOtherEarthROhm(), data.getOtherEarthXOhm()));
            }
        } else if (bus.getId().equals("B4")) {
            double ohm = sample.all(Line.class).stream()
                    .filter(line -> line.getFromBus() == bus || line.getToBus() == bus)
                    .mapToDouble(line -> data(line).getFootingOhm())
                    .max()
                    .orElseThrow();
            nodal.branch(bus.getId(), Nodal.EARTH, Phasor.real(ohm));
        }
    }

    private void addTowers(Line line) {
        LineEarthing data = data(line);
        int count = spanCount(line);
        for (int span = 0; span < count; span++) {
            if (span > 0) {
                nodal.branch(
                        tower(line, span),
                        Nodal.EARTH,
                        Phasor.real(
                                span == 2
                                        ? Double.parseDouble(data.getFootings().substring(2))
                                        : data.getFootingOhm()));
            }
            double middle = (span + 0.5) / count;
            Phasor ka = sample.all(Line.class).stream()
                    .filter(circuit -> owner(circuit) == line)
                    .map(circuit -> fault.lineKa(circuit, alongOwner(circuit, middle))
                            .times(circuit.getFromBus() == line.getFromBus() ? 1 : -1))
                    .reduce(Phasor.ZERO, Phasor::plus);
            if (data.getReturnPath() != ReturnPath.NONE) {
                Phasor[][] siemens = {
                    {
                        new Phasor(data.getRqOhmPerKm(), data.getXqOhmPerKm())
                                .times(0.3)
                                .inverse()
                    }
                };
                addSpan(
                        line,
                        List.of(tower(line, span)),
                        List.of(tower(line, span + 1)),
                        siemens,
                        Carson.coupling(data.getMeanDistanceM()).times(0.3).times(ka));
            }
        }
    }

    /** All of 3·I(0) is put in the first core. Balanced currents only drive currents round the sheaths. */
    private void addCable(Line line, double position) {
        Carson.Cable cable = DenseFault.cable(line);
        int count = cable.isSingleCore() ? 3 : 1;
        double[] cuts = Double.isNaN(position) ? new double[] {0, 1} : new double[] {0, position, 1};
        DoubleFunction<List<String>> nodes = at -> IntStream.range(0, count)
                .mapToObj(i ->
                        at % 1 == 0 ? RandomGrid.station(at == 0 ? line.getFromBus() : line.getToBus()) : "sheath " + i)
                .toList();
        for (int i = 1; i < cuts.length; i++) {
            double km = (cuts[i] - cuts[i - 1]) * line.getLengthKm() / line.getParallel();
            Phasor near = Carson.coupling(cable.sheathM()).times(km);
            Phasor far = Carson.coupling(cable.spacingM()).times(km);
            Phasor own = near.plus(Phasor.real(cable.sheathOhm() * km));
            Phasor[][] siemens = count == 1
                    ? new Phasor[][] {{own.inverse()}}
                    : Nodal.phases(
                            own.plus(far.times(2)).inverse(),
                            own.minus(far).inverse(),
                            own.minus(far).inverse());
            Phasor ka = fault.lineKa(line, (cuts[i] + cuts[i - 1]) / 2);
            addSpan(
                    line,
                    nodes.apply(cuts[i - 1]),
                    nodes.apply(cuts[i]),
                    siemens,
                    near.times(ka),
                    far.times(ka),
                    far.times(ka));
        }
    }

    private void addSpan(Line line, List<?> from, List<?> to, Phasor[][] siemens, Phasor... inducedKv) {
        nodal.coupled(from, to, siemens);
        Phasor[] inducedKa = new Phasor[siemens.length];
        for (int i = 0; i < siemens.length; i++) {
            inducedKa[i] = Phasor.ZERO;
            for (int k = 0; k < siemens.length; k++) {
                inducedKa[i] = inducedKa[i].plus(siemens[i][k].times(inducedKv[k]));
            }
            currents.merge(from.get(i), inducedKa[i], Phasor::plus);
            currents.merge(to.get(i), inducedKa[i].times(-1), Phasor::plus);
        }
        spans.computeIfAbsent(line, key -> new ArrayList<>()).add(new Span(from, to, siemens, inducedKa));
    }

    private static String tower(Line line, int spans) {
        return spans == 0
                ? RandomGrid.station(line.getFromBus())
                : spans == spanCount(line) ? RandomGrid.station(line.getToBus()) : line.getId() + "/" + spans;
    }

    private static double alongOwner(Line line, double position) {
        return line.getFromBus() == owner(line).getFromBus() ? position : 1 - position;
    }

    private static Line owner(Line line) {
        return Objects.requireNonNullElse(data(line).getTowersOf(), line);
    }

    private static LineEarthing data(Line line) {
        return Sample.attached(line, LineEarthing.class);
    }
}
