package org.faultline.model.check;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/** Warns of values that are possible but more likely a slip. Elements out of service are let be. */
final class Plausibility {
    /** Unit transformers are rated up to about 15 % above the nominal voltage. */
    private static final double LIKELY_VOLTAGE_RATIO = 1.2;

    private final Findings findings;

    Plausibility(Findings findings) {
        this.findings = findings;
    }

    void doubt(Element element, String attribute, String message) {
        if (element.isInService()) {
            findings.warning(element, attribute, message);
        }
    }

    void ratedVoltage(Element element, String attribute, @Nullable Double ratedKv, @Nullable Bus bus) {
        if (ratedKv == null || bus == null || bus.getUnKv() == null || ratedKv <= 0 || bus.getUnKv() <= 0) {
            return;
        }
        double ratio = ratedKv / bus.getUnKv();
        if (Math.max(ratio, 1 / ratio) > LIKELY_VOLTAGE_RATIO) {
            doubt(
                    element,
                    attribute,
                    "is " + Numbers.exact(ratedKv) + " kV, far from the " + Numbers.exact(bus.getUnKv())
                            + " kV of bus '" + bus.getId() + "'");
        }
    }

    void ratioRx(Element element, String attribute, @Nullable Double rx, double highestLikely) {
        if (rx != null && rx > highestLikely) {
            doubt(
                    element,
                    attribute,
                    "R/X is " + Numbers.exact(rx) + ", which looks like X/R; if so, give "
                            + Numbers.rounded(1 / rx, 3));
        }
    }
}
