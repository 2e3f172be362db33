package org.faultline.earth.layout;

import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Line;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * Finds where the assumptions of IEC 60909-3 fail. Each is a doubt for a row and a warning on the line.
 *
 * @param isClosedForm false for the explicit solution, which assumes less
 */
public record AssumptionChecks(EarthingLayout layout, Findings findings, boolean isClosedForm) {

    public Notes of(LineEnd end) {
        Corridor corridor = end.corridor();
        TowerChain chain = corridor.chain();
        CableSheath sheath = corridor.sheath();
        Notes notes = Notes.NONE;
        if (sheath != null && corridor.isShortCable()) {
            String fact = "is shorter than δ/2 = " + Numbers.rounded(sheath.depthM() / 2, 3) + " m";
            notes = say(
                    EarthDoubt.SHORT_CABLE,
                    end,
                    fact,
                    "; the impedances with earth return hold for longer cables only");
        }
        if (!isClosedForm) {
            String loss = ", so its sheaths pass on no potential from station to station";
            return corridor.hasOnlyFactor()
                    ? say(EarthDoubt.NO_TRANSFER, end, "has only a maker's reduction factor", loss)
                    : notes;
        }
        if (chain != null && corridor.isShorterThan(2)) {
            String fact = "is shorter than 2·D_F = " + Numbers.rounded(2 * chain.farKm(), 3) + " km";
            notes = say(EarthDoubt.SHORT_CHAIN, end, fact, taking("its chain of towers as endless"));
        }
        if (corridor.isUneven()) {
            notes = notes.with(
                    say(EarthDoubt.UNEQUAL_FOOTINGS, end, "has unequal footings", taking("footingOhm for all")));
        }
        if (corridor.isCable() && (isUnearthed(end) || isUnearthed(end.opposite()))) {
            notes = notes.with(say(
                    EarthDoubt.BARE_JOINT, end, "ends at a joint with no earth", taking("both its ends as earthed")));
        }
        return notes;
    }

    private static String taking(String assumption) {
        return ", and the closed forms take " + assumption + "; the explicit solution does not assume that";
    }

    private boolean isUnearthed(LineEnd end) {
        return layout.station(end.bus()).siemens(null, Trace.NONE).abs() == 0;
    }

    private Notes say(EarthDoubt doubt, LineEnd end, String fact, String consequence) {
        Line line = end.corridor().line();
        findings.warning(line, "", fact + consequence);
        return doubt.saying(line.getId() + " " + fact, line);
    }
}
