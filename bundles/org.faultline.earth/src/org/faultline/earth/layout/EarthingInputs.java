package org.faultline.earth.layout;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.coupling.CarsonReturn;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.Soil;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** Reads an asset's earthing data: lists what is missing, and says which defaults it takes. */
record EarthingInputs(Asset owner, Attachment values, Findings findings, Trace trace) {
    /** The attachment of a class, or an empty one if the owner has none. */
    static <T extends Attachment> T attached(List<Attachment> attachments, Class<T> type, Supplier<T> empty) {
        for (Attachment attachment : attachments) {
            if (type.isInstance(attachment)) {
                return type.cast(attachment);
            }
        }
        return empty.get();
    }

    boolean has(String attribute) {
        return values.eIsSet(field(attribute).feature());
    }

    /**
     * The value, or NaN and an error if it is not given.
     *
     * @param hint follows "is missing" in the message
     */
    double required(String attribute, String hint) {
        if (values.eGet(field(attribute).feature()) instanceof Double value) {
            return value;
        }
        missing(attribute, hint);
        return Double.NaN;
    }

    void missing(String attribute, String hint) {
        findings.error(owner, attribute, DataReader.complaint(field(attribute), hint));
    }

    /**
     * The value or, with a note, a default.
     *
     * @param consequence follows "is not given, so" in the note
     */
    double orDefault(String attribute, double fallback, String consequence) {
        if (has(attribute)) {
            return required(attribute, "");
        }
        findings.info(owner, attribute, "is not given, so " + consequence);
        trace.assumption(attribute + " is not given, so " + consequence + ".");
        return fallback;
    }

    /** A reduction factor that is given by its modulus and its angle. */
    Complex givenReduction() {
        double degree =
                orDefault("reductionDegree", 0, "0° is taken, which gives the least current in earth wires or sheaths");
        var factor = Complex.polar(required("reductionFactor", ""), Math.toRadians(degree));
        return trace.given("r", factor, "", "as given");
    }

    /** A line's own, or else the network's. */
    static @Nullable Double soilOhmM(Line line) {
        Double own = Corridor.dataOf(line).getSoilOhmM();
        return own != null
                ? own
                : attached(
                                ((Network) line.eContainer()).getAttachments(),
                                Soil.class,
                                EarthingFactory.eINSTANCE::createSoil)
                        .getSoilOhmM();
    }

    /** The soil under a line. */
    CarsonReturn soil() {
        var network = (Network) owner.eContainer();
        Double given = soilOhmM((Line) owner);
        double ohmM = given == null ? required("soilOhmM", "give it for the line or for the network") : given;
        return CarsonReturn.of(Objects.requireNonNullElse(network.getFrequencyHz(), Double.NaN), ohmM, trace);
    }

    private Field field(String attribute) {
        return Field.named(values.eClass(), attribute);
    }
}
