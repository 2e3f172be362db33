package org.faultline.circuit.device;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.VectorGroup.Connection;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;

/**
 * The windings of a transformer that can carry zero-sequence current, and so which of its data count.
 *
 * @param stars the earthed ones, and both of an autotransformer
 * @param zigzags the earthed ones
 */
record ZeroSequenceWindings(VectorGroup group, List<Integer> stars, List<Integer> deltas, List<Integer> zigzags) {
    static ZeroSequenceWindings of(VectorGroup group) {
        var windings = new ZeroSequenceWindings(group, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int winding = 0; winding < group.windings().size(); winding++) {
            Coil coil = group.windings().get(winding);
            if (coil.connection() == Connection.DELTA) {
                windings.deltas.add(winding);
            } else if (coil.earthed() || group.auto() && winding < 2) {
                (coil.connection() == Connection.STAR ? windings.stars : windings.zigzags).add(winding);
            }
        }
        return windings;
    }

    /** The first earthed star that no delta balances, or −1. With two windings, Z(0) of a lone star holds the magnetising path. */
    int magnetisedStar() {
        boolean isMeasured = stars.size() == 1 && group.windings().size() == 2;
        return stars.isEmpty()
                        || !deltas.isEmpty()
                        || isMeasured
                        || !group.windings().get(stars.get(0)).earthed()
                ? -1
                : stars.get(0);
    }

    /** Names the zero-sequence data that these windings have no use for. */
    void announceUnused(PowerTransformer transformer, DataReader data) {
        boolean isMagnetised = !stars.isEmpty() && deltas.isEmpty();
        if (!isMagnetised) {
            String reason = stars.isEmpty() ? "no star is earthed" : "a delta balances the earthed star";
            data.unused(transformer, "zm0Percent", transformer.getZm0Percent(), reason);
            data.unused(transformer, "zm0Rx", transformer.getZm0Rx(), reason);
        }
        if (zigzags.isEmpty()) {
            data.unused(transformer, "uk0ZigzagPercent", transformer.getUk0ZigzagPercent(), "no zigzag is earthed");
            data.unused(transformer, "ur0ZigzagPercent", transformer.getUr0ZigzagPercent(), "no zigzag is earthed");
        }
        isMagnetised &= transformer.getZm0Percent() != null;
        if (transformer instanceof Transformer two) {
            if (!isMagnetised || stars.size() < 2) {
                data.unused(
                        two,
                        "z0HvShare",
                        two.getZ0HvShare(),
                        "it counts only between two earthed stars with zm0Percent");
            }
            if (stars.isEmpty() && (zigzags.isEmpty() || two.getUk0ZigzagPercent() != null)) {
                announceTest(two, List.of("uk0Percent", "ur0Percent", "x0x1", "r0r1"), data);
            }
            return;
        }
        for (WindingPair pair : WindingPair.of(transformer)) {
            if (stars.isEmpty() || !isMagnetised && !(carries(pair.upper()) && carries(pair.lower()))) {
                announceTest(
                        transformer, List.of(pair.attribute("uk0", "Percent"), pair.attribute("ur0", "Percent")), data);
            }
        }
    }

    private boolean carries(int winding) {
        return stars.contains(winding) || deltas.contains(winding);
    }

    private static void announceTest(PowerTransformer transformer, List<String> attributes, DataReader data) {
        data.unused(transformer, attributes, "the vector group passes no zero-sequence current between these windings");
    }
}
