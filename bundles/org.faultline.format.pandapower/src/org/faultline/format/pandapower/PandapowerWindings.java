package org.faultline.format.pandapower;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Reads a transformer's vector group, and gives its neutral impedance to the earthed winding. */
final class PandapowerWindings {
    private static final double DEGREES_PER_HOUR = 30;

    private PandapowerWindings() {}

    /** The transformer's phase shifts and its number of parallel units must have been read. */
    static void read(PandapowerRow row, PowerTransformer transformer) {
        List<String> sides = transformer instanceof Transformer ? List.of("hv", "lv") : List.of("hv", "mv", "lv");
        String text = row.word("vector_group", "vectorGroup");
        VectorGroup group = PandapowerConventions.vectorGroup(text, sides.size());
        List<String> earthed = new ArrayList<>();
        if (group != null) {
            transformer.setVectorGroup(spelled(row, group, transformer));
            for (int i = 0; i < sides.size(); i++) {
                if (group.windings().get(i).earthed() && !(group.auto() && i == 1)) {
                    earthed.add(sides.get(i));
                }
            }
        } else if (!text.isEmpty()) {
            transformer.setVectorGroup(text);
        }
        readNeutral(row, transformer, earthed.isEmpty() ? "hv" : earthed.get(0), group == null || earthed.size() > 1);
    }

    private static String spelled(PandapowerRow row, VectorGroup group, PowerTransformer transformer) {
        var text = new StringBuilder(
                PandapowerConventions.letters(group.windings().get(0)).toUpperCase(Locale.ROOT));
        for (int i = 1; i < group.windings().size(); i++) {
            Coil coil = group.windings().get(i);
            boolean common = group.auto() && i == 1;
            Double shiftDegree = i == 1 && transformer instanceof ThreeWindingTransformer three
                    ? three.getMvShiftDegree()
                    : transformer.getLvShiftDegree();
            int shiftClock = clockOf(shiftDegree);
            int clock = coil.clock();
            if (clock == VectorGroup.NO_CLOCK) {
                clock = (shiftClock % 2 == 1) == group.hasOddClock(i) ? shiftClock : VectorGroup.NO_CLOCK;
            } else if (shiftClock != VectorGroup.NO_CLOCK && shiftClock != clock) {
                row.info("vectorGroup", "its clock number differs from the phase shift in degrees, which is taken");
            }
            text.append(common ? "a" : PandapowerConventions.letters(coil));
            if (clock != VectorGroup.NO_CLOCK) {
                text.append(clock);
            }
        }
        return text.toString();
    }

    private static int clockOf(@Nullable Double shiftDegree) {
        double hours = shiftDegree == null ? Double.NaN : shiftDegree / DEGREES_PER_HOUR;
        return Math.abs(hours - Math.rint(hours)) < 1e-6 ? Math.floorMod(Math.round(hours), 12) : VectorGroup.NO_CLOCK;
    }

    private static void readNeutral(PandapowerRow row, PowerTransformer transformer, String side, boolean assumed) {
        String rName = side + "NeutralROhm";
        String xName = side + "NeutralXOhm";
        Double rOhm = row.number("rn_ohm", rName);
        Double xOhm = row.number("xn_ohm", xName);
        boolean resistive = rOhm != null && rOhm != 0;
        if (!resistive && (xOhm == null || xOhm == 0)) {
            return;
        }
        int units = transformer instanceof Transformer two ? Math.max(1, two.getParallel()) : 1;
        EClass type = transformer.eClass();
        transformer.eSet(type.getEStructuralFeature(rName), rOhm == null ? null : rOhm * units);
        transformer.eSet(type.getEStructuralFeature(xName), xOhm == null ? null : xOhm * units);
        String attribute = resistive ? rName : xName;
        if (assumed) {
            row.warning(
                    attribute,
                    "the file does not say which star point 'rn_ohm' and 'xn_ohm' earth; that of the "
                            + side.toUpperCase(Locale.ROOT) + " winding is taken");
        }
        if (units > 1) {
            row.warning(
                    attribute,
                    "the " + units + " parallel units are taken to share one neutral impedance, as in pandapower, so"
                            + " each gets " + units + " times its value");
        }
    }
}
