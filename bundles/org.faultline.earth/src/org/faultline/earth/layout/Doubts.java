package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.List;
import org.faultline.earth.conductor.Chain;
import org.faultline.earth.conductor.Corridor;
import org.faultline.earth.conductor.Sheath;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.study.Trace;

/** Where the assumptions of IEC 60909-3 fail. Each doubt is a note for a row and a warning on the line. */
public final class Doubts {
    private static final String ADVICE = "; the explicit solution does not assume that";

    private final Layout layout;
    private final Findings findings;
    private final boolean isClosedForm;

    /** @param isClosedForm false for the explicit solution, which assumes less */
    public Doubts(Layout layout, Findings findings, boolean isClosedForm) {
        this.layout = layout;
        this.findings = findings;
        this.isClosedForm = isClosedForm;
    }

    public List<String> of(Station station) {
        return station.ends().stream()
                .flatMap(end -> of(end).stream())
                .distinct()
                .toList();
    }

    public List<String> of(End end) {
        Corridor corridor = end.corridor();
        Chain chain = corridor.chain();
        Sheath sheath = corridor.sheath();
        List<String> doubts = new ArrayList<>();
        if (sheath != null && corridor.isShortCable()) {
            doubts.add(say(
                    corridor,
                    "is shorter than δ/2 = " + Numbers.rounded(sheath.depthM() / 2, 3) + " m",
                    "; the impedances with earth return hold for longer cables only"));
        }
        if (!isClosedForm) {
            if (corridor.hasOnlyFactor()) {
                doubts.add(say(
                        corridor,
                        "has only a maker's reduction factor",
                        ", so its sheaths pass on no potential from station to station"));
            }
            return doubts;
        }
        if (chain != null && corridor.isShorterThan(2)) {
            doubts.add(say(
                    corridor,
                    "is shorter than 2·D_F = " + Numbers.rounded(2 * chain.farKm(), 3) + " km",
                    ", and the closed forms take its chain of towers as endless" + ADVICE));
        }
        if (corridor.isUneven()) {
            doubts.add(
                    say(corridor, "has unequal footings", ", and the closed forms take footingOhm for all" + ADVICE));
        }
        if (corridor.isCable() && (isUnearthed(end) || isUnearthed(end.opposite()))) {
            doubts.add(say(
                    corridor,
                    "ends at a joint with no earth",
                    ", and the closed forms take both its ends as earthed" + ADVICE));
        }
        return doubts;
    }

    private boolean isUnearthed(End end) {
        return layout.station(end.bus()).siemens(null, Trace.NONE).abs() == 0;
    }

    private String say(Corridor corridor, String fact, String consequence) {
        findings.warning(corridor.line(), "", fact + consequence);
        return corridor.line().getId() + " " + fact;
    }
}
