package org.faultline.format.cgmes;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.model.Field;
import org.faultline.model.network.PowerTransformer;

/** The connections of one transformer's windings, from high to low voltage, and how their star points are earthed. */
final class CgmesWindings {
    /** The clock number that calculations take for an odd one that is not known. */
    private static final int USUAL_CLOCK = 5;

    private final PowerTransformer transformer;
    private final CimObject item;
    private final List<CgmesTransformerEnd> ends;
    private final Map<CgmesTransformerEnd, CimImpedance> earths = new HashMap<>();

    CgmesWindings(PowerTransformer transformer, CimObject item, List<CgmesTransformerEnd> ends, CgmesFindings log) {
        this.transformer = transformer;
        this.item = item;
        this.ends = ends;
        if (!isKnown()) {
            log.note(
                    item,
                    "its connectionKind is not star, delta, zigzag or auto at every end, so it has no vector group");
            return;
        }
        for (CgmesTransformerEnd end : ends) {
            if (end.isEarthed() && neutral(end).isZero()) {
                earth(end, end.neutral());
            } else if (end.isEarthed()
                    && !end.neutral().isZero()
                    && !end.neutral().equals(neutral(end))) {
                log.warning(
                        item,
                        "gives two impedances for the one star point of its autotransformer; that of HV is taken");
            }
            if (end.connection().endsWith("n") && !end.data().has("grounded")) {
                log.warning(item, "does not say whether a star point is grounded; it is taken as earthed");
            }
            if (end.connection().equals("D") && end.data().flag("grounded", false)) {
                log.warning(item, "has a grounded delta winding, which is taken as not earthed");
            }
        }
        if (isAuto()
                && !earths.containsKey(ends.get(0))
                && ends.stream().limit(2).noneMatch(end -> end.data().has("grounded"))) {
            log.warning(
                    item,
                    "does not say whether the star point of its autotransformer is grounded; it is taken as not earthed");
        }
        if (IntStream.range(1, ends.size()).anyMatch(i -> clock(i) != statedClock(i))) {
            log.note(item, "has no phaseAngleClock that fits its connections; 5 or 0 is taken");
        }
        writeGroup();
    }

    PowerTransformer transformer() {
        return transformer;
    }

    CimObject item() {
        return item;
    }

    /** The ends whose star points can be earthed. */
    List<CgmesTransformerEnd> stars() {
        return isKnown() ? ends.stream().filter(CgmesTransformerEnd::hasNeutral).toList() : List.of();
    }

    /** The impedance through which an end's star point is earthed so far, or 0. */
    CimImpedance neutral(CgmesTransformerEnd end) {
        return earths.getOrDefault(starOf(end), CimImpedance.ZERO);
    }

    void earth(CgmesTransformerEnd end, CimImpedance neutral) {
        CgmesTransformerEnd star = starOf(end);
        earths.put(star, neutral);
        String side = star.winding().getName();
        Field.named(transformer.eClass(), side + "NeutralROhm")
                .set(transformer, neutral.r() == 0 ? null : CgmesNetworkBuilder.known(neutral.r()));
        Field.named(transformer.eClass(), side + "NeutralXOhm")
                .set(transformer, neutral.x() == 0 ? null : CgmesNetworkBuilder.known(neutral.x()));
        writeGroup();
    }

    /** An autotransformer's one star point is that of its HV end. */
    private CgmesTransformerEnd starOf(CgmesTransformerEnd end) {
        return isAuto() && end == ends.get(1) ? ends.get(0) : end;
    }

    private void writeGroup() {
        var group = new StringBuilder();
        for (int i = 0; i < ends.size(); i++) {
            String letters = i == 1 && isAuto() ? "A" : letter(i) + (earths.containsKey(ends.get(i)) ? "N" : "");
            group.append(i == 0 ? letters : letters.toLowerCase(Locale.ROOT) + clock(i));
        }
        transformer.setVectorGroup(group.toString());
    }

    private boolean isKnown() {
        return ends.stream().allMatch(end -> end.connection().matches("[YZ]n?|D|A"));
    }

    private boolean isAuto() {
        return letter(0).equals("Y")
                && letter(1).equals("Y")
                && (ends.get(0).connection() + ends.get(1).connection()).contains("A");
    }

    private String letter(int index) {
        return ends.get(index).connection().substring(0, 1).replace('A', 'Y');
    }

    private int statedClock(int index) {
        return Math.floorMod(
                (int) (ends.get(index).data().number("phaseAngleClock", 0)
                        - ends.get(0).data().number("phaseAngleClock", 0)),
                12);
    }

    private int clock(int index) {
        boolean odd = letter(0).equals("Y") != letter(index).equals("Y");
        int stated = statedClock(index);
        return odd == (stated % 2 == 1) ? stated : odd ? USUAL_CLOCK : 0;
    }
}
