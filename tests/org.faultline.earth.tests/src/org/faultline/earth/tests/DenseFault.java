package org.faultline.earth.tests;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;

/** An earth fault in a {@link RandomGrid}, from dense sequence networks with a node at the fault. */
final class DenseFault {
    private final Sample sample;
    private final Asset place;
    private final double position;
    private final boolean isIntact;
    private final Function<Object, Phasor> zeroOhm;
    private DenseLines zeroLines;
    private final Phasor ka;
    private final String type;

    /** @param isIntact whether a faulted cable's current returns in its sheath alone */
    DenseFault(Sample sample, Asset place, double position, boolean isIntact) {
        this.sample = sample;
        this.place = place;
        this.position = position;
        this.isIntact = isIntact;
        zeroOhm = column(true);
        Phasor z1 = column(false).apply(place);
        Phasor z0 = zeroOhm.apply(place);
        Phasor kv = Phasor.real(
                Math.sqrt(3) * 1.1 * (place instanceof Line line ? line.getFromBus() : (Bus) place).getUnKv());
        Phasor single = kv.over(z1.times(2).plus(z0));
        Phasor both = kv.over(z1.plus(z0.times(2)));
        type = both.abs() > single.abs() ? "k2e" : "k1";
        ka = type.equals("k1") ? single : both;
    }

    Phasor ka() {
        return ka;
    }

    String type() {
        return type;
    }

    /** 3·I(0) towards the to bus, at a share of the line's length. */
    Phasor lineKa(Line line, double at) {
        return zeroLines.current(line, at, zeroOhm).times(ka).times(-1);
    }

    /** What a source draws from its star point. */
    Phasor starKa(Equivalent source) {
        return zeroOhm.apply(source.getBus()).times(ka).over(new Phasor(source.getR0Ohm(), source.getX0Ohm()));
    }

    /** What both sides of a transformer draw from their star points. */
    Phasor starKa(Transformer transformer) {
        double ratio = ratio(transformer);
        Phasor hvKa = zeroOhm.apply(transformer.getHvBus())
                .minus(zeroOhm.apply(transformer.getLvBus()).times(ratio))
                .times(ka)
                .over(transformerOhm(true));
        return hvKa.times(transformer.isInService() ? 1 - ratio : 0);
    }

    static Carson.Cable cable(Line line) {
        ReturnPath path = Sample.attached(line, LineEarthing.class).getReturnPath();
        return path == ReturnPath.THREE_CORE_CABLE
                ? Carson.ANNEX_C
                : path == ReturnPath.SINGLE_CORE_CABLES ? Carson.ANNEX_D : null;
    }

    private Function<Object, Phasor> column(boolean isZero) {
        var nodal = new Nodal();
        for (Equivalent source : sample.all(Equivalent.class)) {
            nodal.branch(
                    source.getBus(),
                    Nodal.EARTH,
                    isZero
                            ? new Phasor(source.getR0Ohm(), source.getX0Ohm())
                            : new Phasor(source.getROhm(), source.getXOhm()));
        }
        for (Transformer transformer : sample.all(Transformer.class)) {
            Phasor siemens = transformer.isInService() ? transformerOhm(isZero).inverse() : Phasor.ZERO;
            double ratio = ratio(transformer);
            nodal.add(transformer.getHvBus(), transformer.getHvBus(), siemens);
            nodal.add(transformer.getHvBus(), transformer.getLvBus(), siemens.times(-ratio));
            nodal.add(transformer.getLvBus(), transformer.getHvBus(), siemens.times(-ratio));
            nodal.add(transformer.getLvBus(), transformer.getLvBus(), siemens.times(ratio * ratio));
        }
        var lines = new DenseLines(nodal, 1);
        for (Line line : sample.all(Line.class)) {
            lines.add(
                    line,
                    line == place ? List.of(position) : List.of(),
                    new Phasor[][] {{ohm(line, isZero)}},
                    (at, conductor) -> Assets.isEarthed(line)
                            ? Nodal.EARTH
                            : at % 1 != 0 ? place : end(line, at == 0 ? line.getFromBus() : line.getToBus()));
        }
        if (isZero) {
            sample.all(Coupling.class).forEach(lines::couple);
            zeroLines = lines;
        }
        return nodal.solve(Map.of(place, Phasor.ONE));
    }

    private Object end(Line line, Bus bus) {
        var open = (Switch) sample.get("S");
        return open.getToElement() == line && open.getFromBus() == bus ? open : bus;
    }

    private Phasor ohm(Line line, boolean isZero) {
        Phasor perKm = !isZero
                ? new Phasor(line.getROhmPerKm(), line.getXOhmPerKm())
                : line == place && isIntact && cable(line) != null
                        ? cable(line).zeroInSheath()
                        : new Phasor(line.getR0OhmPerKm(), line.getX0OhmPerKm());
        return perKm.times(line.getLengthKm() / line.getParallel());
    }

    private static double ratio(Transformer transformer) {
        return transformer.getVectorGroup().endsWith("6") ? -2 : 2;
    }

    private static Phasor transformerOhm(boolean isZero) {
        return new Phasor(0, 0.12 * 220 * 220 / 200 * (isZero ? 0.9 : 1));
    }
}
