package org.faultline.circuit.device;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/**
 * The zero-sequence circuit of a transformer, after IEC TR 60909-4, Table 1. Each winding has a leg to an inner star
 * point. An earthed star joins its leg to its bus, a delta joins it to earth, and any other leaves it open. An earthed
 * zigzag is a path from its own bus to earth, coupled to nothing.
 */
record TransformerZeroSequence(
        TransformerDevice device,
        PowerTransformer transformer,
        VectorGroup group,
        Frequency frequency,
        DataReader data,
        List<Link> links) {

    static void add(TransformerDevice device, Frequency frequency, DataReader data, List<Link> links) {
        Placement placement = device.placement();
        var transformer = (PowerTransformer) placement.element();
        String text = transformer.getVectorGroup();
        try {
            if (text != null) {
                VectorGroup group = VectorGroup.parse(text, placement.nodes().length);
                data.trace().given("Vector group", text, "", "data");
                new TransformerZeroSequence(device, transformer, group, frequency, data, links).addWindings();
                return;
            }
            data.missing(transformer, "vectorGroup", "earth faults need it");
        } catch (IllegalArgumentException e) {
            data.findings().error(transformer, "vectorGroup", e.getMessage());
        }
        // Any winding might be earthed, so a fault on any side needs the group.
        for (int port = 0; port < placement.nodes().length; port++) {
            links.add(Link.shunt(placement, port, Complex.NAN));
        }
    }

    private void addWindings() {
        List<Coil> coils = group.windings();
        var windings = ZeroSequenceWindings.of(group);
        List<Integer> stars = windings.stars();
        List<Integer> deltas = windings.deltas();
        windings.announceUnused(transformer, data);
        windings.zigzags().forEach(winding -> addZigzag(winding, stars.isEmpty()));
        if (stars.isEmpty()) {
            return;
        }
        Complex magnetising = deltas.isEmpty() ? magnetisingOhm() : null;
        if (stars.size() == 1 && deltas.isEmpty()) {
            addLoneStar(stars.get(0), magnetising);
            return;
        }
        if (deltas.isEmpty() && magnetising == null) {
            data.notGiven(transformer, "zm0Percent", "no zero-sequence magnetising current flows");
            if (group.auto() && !coils.get(0).earthed()) {
                return;
            }
        }
        Complex[] legs =
                legs(Stream.concat(stars.stream(), deltas.stream()).sorted().toList(), magnetising != null);
        List<Complex> toEarth =
                new ArrayList<>(deltas.stream().map(winding -> legs[winding]).toList());
        if (magnetising != null) {
            toEarth.add(magnetising);
        }
        if (group.auto() && !coils.get(0).earthed()) {
            addUnearthedAuto(legs, toEarth.get(0));
        } else {
            addStar(stars, legs, toEarth);
        }
    }

    private void addStar(List<Integer> stars, Complex[] legs, List<Complex> toEarth) {
        var star = new StarOfLegs(frequency);
        double t = device.ratio(1) / device.ratio(0);
        Complex common = group.auto() ? neutralOhm(0) : Complex.ZERO;
        for (int winding : stars) {
            // An autotransformer's one neutral carries the difference of both sides' currents (Table 1, no. 6).
            Complex neutral = !group.auto() || winding == 2
                    ? neutralOhm(winding)
                    : common.times(winding == 0 ? 1 - t : t * (t - 1));
            star.add(winding, device.ratio(winding), legs[winding].plus(neutral));
        }
        toEarth.forEach(ohm -> star.addToEarth(ohm.plus(common.times(t))));
        star.addMesh(device.placement(), device.parallel(), links);
    }

    /** With its star point open, an autotransformer passes equal amperes, and the delta balances them. */
    private void addUnearthedAuto(Complex[] legs, Complex toEarth) {
        double share = device.ratio(0) / device.ratio(1);
        Complex ohm = legs[0].plus(legs[1].times(share * share))
                .plus(toEarth.times((1 - share) * (1 - share)))
                .times(1 / (device.ratio(0) * device.ratio(0)));
        data.trace().given("Z(0)", ohm, "Ω", "in series from HV to the other side, at equal amperes");
        links.add(
                Link.series(device.placement(), 0, 1, frequency.admittance(ohm).times(device.parallel())));
    }

    /** An earthed star with no winding to balance it draws only magnetising current. */
    private void addLoneStar(int winding, @Nullable Complex magnetising) {
        if (transformer instanceof Transformer) {
            Complex measured = pairOhm(0);
            if (magnetising == null && measured.abs() < 2 * device.percent(0).abs() / 100 * device.baseOhm()) {
                data.findings()
                        .warning(
                                transformer,
                                "zm0Percent",
                                "is not given, and Z(0) is low for a star-star transformer"
                                        + " with no delta; it should include the magnetising impedance");
            }
            addShunt(winding, magnetising == null ? measured : measured.plus(magnetising));
        } else if (magnetising != null) {
            addShunt(winding, legs(List.of(0, 1, 2), true)[winding].plus(magnetising));
        } else {
            data.notGiven(
                    transformer, "zm0Percent", "its only earthed winding, which no delta balances, passes no current");
        }
    }

    private void addZigzag(int winding, boolean noEarthedStar) {
        boolean isTheOnlyZ0 = noEarthedStar
                && transformer instanceof Transformer
                && transformer.getUk0ZigzagPercent() == null
                && transformer.getUr0ZigzagPercent() == null;
        addShunt(
                winding,
                isTheOnlyZ0
                        ? pairOhm(0)
                        : device.ohm("Z(0)z", 0, device.pairs().get(0).zigzagPercent(data), data.trace()));
    }

    private void addShunt(int winding, Complex ohm) {
        Complex siemens = frequency.admittance(ohm.plus(neutralOhm(winding))).times(device.parallel());
        links.add(new Link(device.placement(), winding, device.ratio(winding), Link.EARTH, 0, siemens));
    }

    /** The legs of the windings that carry current. If these are two, only their own test is needed. */
    private Complex[] legs(List<Integer> windings, boolean magnetised) {
        if (transformer instanceof Transformer two) {
            Complex ohm = pairOhm(0);
            double hvShare =
                    magnetised ? data.orDefault(two, "z0HvShare", two.getZ0HvShare(), 0.5, "an even split") : 0.5;
            return new Complex[] {ohm.times(hvShare), ohm.times(1 - hvShare)};
        }
        if (windings.size() == 2 && !magnetised) {
            Complex half = pairOhm(windings.get(0) + windings.get(1) - 1).times(0.5);
            return new Complex[] {half, half, half};
        }
        return TransformerDevice.legsOf("Z(0)", new Complex[] {pairOhm(0), pairOhm(1), pairOhm(2)}, data.trace());
    }

    private Complex pairOhm(int pair) {
        return device.ohm(
                "Z(0)T", pair, device.pairs().get(pair).zeroPercent(device.percent(pair), data), data.trace());
    }

    private @Nullable Complex magnetisingOhm() {
        Double percent = transformer.getZm0Percent();
        if (percent == null) {
            data.unused(transformer, "zm0Rx", transformer.getZm0Rx(), "zm0Percent is not given");
            return null;
        }
        double rx = data.orDefault(transformer, "zm0Rx", transformer.getZm0Rx(), 0, "a pure reactance");
        Complex ohm = Device.ofRatio(percent / 100 * device.baseOhm(), rx);
        return data.trace().given("Z(0)m", ohm, "Ω", "data; at HV, with no correction factor");
    }

    /** 3·Z_N of a winding, referred to HV. */
    private Complex neutralOhm(int winding) {
        Complex own = winding == 0
                ? Device.neutral(transformer.getHvNeutralROhm(), transformer.getHvNeutralXOhm())
                : winding == 1 && transformer instanceof ThreeWindingTransformer three
                        ? Device.neutral(three.getMvNeutralROhm(), three.getMvNeutralXOhm())
                        : Device.neutral(transformer.getLvNeutralROhm(), transformer.getLvNeutralXOhm());
        Complex referred = own.times(device.ratio(winding) * device.ratio(winding));
        return own.abs() == 0
                ? referred
                : data.trace()
                        .given(
                                "3·Z_N" + (char) ('A' + winding),
                                referred,
                                "Ω",
                                "6.3.3; at HV, with no correction factor");
    }
}
