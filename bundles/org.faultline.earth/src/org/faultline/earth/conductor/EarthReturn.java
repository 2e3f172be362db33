package org.faultline.earth.conductor;

import java.util.Objects;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.Soil;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** The soil as a return conductor (IEC 60909-3, clause 7). Impedances are in Ω/km. */
public record EarthReturn(double frequencyHz, double depthM) {
    /** In H/km. */
    private static final double MU_0 = 4e-4 * Math.PI;

    private static final Formula DEPTH = new Formula("δ", "m", "7, (36)", "1.851/√(2π·{f Hz}·μ_0/{ρ Ω·m})");

    /** IEC 60909-3, 7, (36), for the soil under a line. */
    static EarthReturn under(Inputs line) {
        var network = (Network) line.owner().eContainer();
        Double common = Inputs.attached(network.getAttachments(), Soil.class, EarthingFactory.eINSTANCE::createSoil)
                .getSoilOhmM();
        double ohmM = common == null || line.has("soilOhmM")
                ? line.required("soilOhmM", "give it for the line or for the network")
                : common;
        double hz = Objects.requireNonNullElse(network.getFrequencyHz(), Double.NaN);
        return new EarthReturn(
                hz, line.trace().step(DEPTH, 1.851 / Math.sqrt(2 * Math.PI * hz * MU_0 / 1000 / ohmM), hz, ohmM));
    }

    /** How {@link #coupling} is shown, for a distance as a template writes it. */
    static String template(String distance) {
        return "2π·{f Hz}·μ_0/8 + j{f Hz}·μ_0·ln({δ m}/" + distance + ")";
    }

    /** IEC 60909-3, 7, (35): between two conductors at a distance, or of a tube with this radius. */
    Complex coupling(double distanceM) {
        return new Complex(Math.PI * frequencyHz * MU_0 / 4, reactance(Math.log(depthM / distanceM)));
    }

    /** ω·μ_0/2π times a factor. */
    double reactance(double factor) {
        return frequencyHz * MU_0 * factor;
    }
}
