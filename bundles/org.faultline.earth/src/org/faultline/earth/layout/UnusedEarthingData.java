package org.faultline.earth.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.model.network.Line;

/** Names the earthing data of a line that its kind of return conductor has no use for. */
final class UnusedEarthingData {
    private static final List<String> TOWERS = List.of("spanM", "footingOhm", "footings");
    private static final List<String> WIRE =
            List.of("wireOhmPerKm", "wireRadiusMm", "wirePermeability", "wireSpacingM");
    private static final List<String> WIRE_IMPEDANCE = List.of("rqOhmPerKm", "xqOhmPerKm");
    private static final List<String> DISTANCES =
            List.of("meanDistanceM", "q1l1M", "q1l2M", "q1l3M", "q2l1M", "q2l2M", "q2l3M");
    private static final List<String> SECOND_WIRE = List.of("wireSpacingM", "q2l1M", "q2l2M", "q2l3M");
    private static final List<String> SHEATH = List.of("sheathRadiusMm", "spacing12Mm", "spacing13Mm");

    private final EarthingInputs inputs;
    private final Set<String> named = new HashSet<>();

    private UnusedEarthingData(EarthingInputs inputs) {
        this.inputs = inputs;
    }

    static void announce(EarthingInputs inputs, ReturnPath path) {
        if (path != ReturnPath.UNKNOWN) {
            new UnusedEarthingData(inputs).announce(path);
        }
    }

    private void announce(ReturnPath path) {
        String ofPath = "returnPath is " + path.getLiteral();
        String ofFactor = "reductionFactor is given";
        boolean hasWires = path == ReturnPath.EARTH_WIRE || path == ReturnPath.TWO_EARTH_WIRES;
        boolean isCable = !hasWires && path != ReturnPath.NONE;
        boolean hasFactor = inputs.has("reductionFactor");
        note(isCable, TOWERS, ofPath);
        note(path == ReturnPath.NONE, List.of("soilOhmM"), ofPath);
        List.of(WIRE, WIRE_IMPEDANCE, DISTANCES).forEach(attributes -> note(!hasWires, attributes, ofPath));
        note(path == ReturnPath.EARTH_WIRE, SECOND_WIRE, ofPath);
        note(!isCable, SHEATH, ofPath);
        note(path == ReturnPath.THREE_CORE_CABLE, SHEATH.subList(1, 3), ofPath);
        note(inputs.has("rqOhmPerKm"), WIRE, "rqOhmPerKm is given");
        note(hasFactor, DISTANCES, ofFactor);
        note(hasFactor, SHEATH, ofFactor);
        if (inputs.owner() instanceof Line line && line.getSheathOhmPerKm() != null && !isCable) {
            inputs.findings().info(line, "sheathOhmPerKm", "is not used for earth currents, since " + ofPath);
        }
    }

    private void note(boolean isUnused, List<String> attributes, String reason) {
        for (String attribute : attributes) {
            if (isUnused && inputs.has(attribute) && named.add(attribute)) {
                inputs.findings().info(inputs.owner(), attribute, "is not used, since " + reason);
            }
        }
    }
}
