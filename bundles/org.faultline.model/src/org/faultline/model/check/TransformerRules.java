package org.faultline.model.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.Terminal;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.VectorGroup.Connection;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Element;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Checks the data of two- and three-winding transformers. */
final class TransformerRules {
    private static final String NO_MV = "is mv, but the transformer has only hv and lv";

    private final Findings findings;
    private final Plausibility plausibility;
    private final Map<String, VectorGroup> groups = new HashMap<>();

    TransformerRules(Findings findings, Plausibility plausibility) {
        this.findings = findings;
        this.plausibility = plausibility;
    }

    void check(PowerTransformer transformer) {
        plausibility.ratedVoltage(transformer, "urHvKv", transformer.getUrHvKv(), transformer.getHvBus());
        plausibility.ratedVoltage(transformer, "urLvKv", transformer.getUrLvKv(), transformer.getLvBus());
        if (transformer.getUrHvKv() != null
                && transformer.getUrLvKv() != null
                && transformer.getUrHvKv() > 0
                && transformer.getUrLvKv() > 1.2 * transformer.getUrHvKv()) {
            plausibility.doubt(transformer, "urLvKv", "is above urHvKv; are the sides exchanged?");
        }
        checkPair(
                transformer, "ur0ZigzagPercent", transformer.getUr0ZigzagPercent(), transformer.getUk0ZigzagPercent());
        if (transformer instanceof Transformer two) {
            checkTwoWindings(two);
        } else if (transformer instanceof ThreeWindingTransformer three) {
            checkThreeWindings(three);
        }
        checkVectorGroup(transformer);
        if (transformer.getControlledWinding() != Winding.UNKNOWN) {
            checkTapControl(transformer);
        }
    }

    private void checkTapControl(PowerTransformer transformer) {
        if (transformer instanceof Transformer && transformer.getControlledWinding() == Winding.MV) {
            Validation.refuse(findings, transformer, "controlledWinding", NO_MV);
        }
        List<String> lacking = Stream.of("targetPu", "tapWinding", "tapMin", "tapMax", "tapStepPercent")
                .filter(name -> !transformer.eIsSet(transformer.eClass().getEStructuralFeature(name)))
                .toList();
        Double lowest = transformer.getTapMin();
        Double highest = transformer.getTapMax();
        Double stepPercent = transformer.getTapStepPercent();
        if (!lacking.isEmpty()) {
            plausibility.doubt(
                    transformer,
                    "controlledWinding",
                    "asks for tap control, which needs " + String.join(", ", lacking));
        } else if (lowest > highest) {
            Validation.refuse(findings, transformer, "tapMax", "is below tapMin");
        } else if (transformer.getBandPercent() != null && transformer.getBandPercent() < Math.abs(stepPercent)) {
            plausibility.doubt(transformer, "bandPercent", "is less than one step, so no tap may lie within it");
        }
    }

    private void checkTwoWindings(Transformer two) {
        if (two.getTapWinding() == Winding.MV) {
            plausibility.doubt(two, "tapWinding", NO_MV);
        }
        checkPair(two, "urrPercent", two.getUrrPercent(), two.getUkrPercent());
        checkPair(two, "ur0Percent", two.getUr0Percent(), two.getUk0Percent());
        if (two.getPkrKw() != null && two.getSrMva() != null && two.getSrMva() > 0) {
            checkPair(two, "pkrKw", two.getPkrKw() / (10 * two.getSrMva()), two.getUkrPercent());
        }
    }

    private void checkThreeWindings(ThreeWindingTransformer three) {
        plausibility.ratedVoltage(three, "urMvKv", three.getUrMvKv(), three.getMvBus());
        checkPair(three, "urrHvMvPercent", three.getUrrHvMvPercent(), three.getUkrHvMvPercent());
        checkPair(three, "urrHvLvPercent", three.getUrrHvLvPercent(), three.getUkrHvLvPercent());
        checkPair(three, "urrMvLvPercent", three.getUrrMvLvPercent(), three.getUkrMvLvPercent());
        checkPair(three, "ur0HvMvPercent", three.getUr0HvMvPercent(), three.getUk0HvMvPercent());
        checkPair(three, "ur0HvLvPercent", three.getUr0HvLvPercent(), three.getUk0HvLvPercent());
        checkPair(three, "ur0MvLvPercent", three.getUr0MvLvPercent(), three.getUk0MvLvPercent());
        if (three.getCorrection() == Correction.OPERATING) {
            Validation.refuse(findings, three, "correction", "(12b) is for two windings only; choose standard or none");
        }
        // Real windings store energy at any currents, so the roots of the pair impedances form a triangle.
        double a = rootOfImpedance(three.getUkrHvMvPercent(), three.getSrHvMvMva());
        double b = rootOfImpedance(three.getUkrHvLvPercent(), three.getSrHvLvMva());
        double c = rootOfImpedance(three.getUkrMvLvPercent(), three.getSrMvLvMva());
        if (2 * Math.max(a, Math.max(b, c)) >= a + b + c) {
            plausibility.doubt(
                    three,
                    "ukrMvLvPercent",
                    "no real transformer has these three short-circuit voltages; check the power each refers to");
        }
    }

    private void checkPair(Element element, String attribute, @Nullable Double urPercent, @Nullable Double ukPercent) {
        if (urPercent == null || ukPercent == null || ukPercent <= 0) {
            return;
        }
        if (Math.abs(urPercent) > ukPercent) {
            Validation.refuse(
                    findings,
                    element,
                    attribute,
                    "the resistive part, " + Numbers.rounded(urPercent, 6) + " %, is above the short-circuit voltage, "
                            + Numbers.exact(ukPercent) + " %");
        } else if (urPercent < 0) {
            plausibility.doubt(element, attribute, "is negative, which only an equivalent of a reduced network can be");
        }
    }

    private void checkVectorGroup(PowerTransformer transformer) {
        String text = transformer.getVectorGroup();
        if (text == null) {
            return;
        }
        int count = Terminal.of(transformer.eClass()).size();
        VectorGroup group;
        try {
            group = groups.computeIfAbsent(count + text, key -> VectorGroup.parse(text, count));
        } catch (IllegalArgumentException e) {
            Validation.refuse(findings, transformer, "vectorGroup", e.getMessage());
            return;
        }
        List<Coil> windings = group.windings();
        checkNeutral(transformer, group, 0, "hv", transformer.getHvNeutralROhm(), transformer.getHvNeutralXOhm());
        checkNeutral(
                transformer, group, count - 1, "lv", transformer.getLvNeutralROhm(), transformer.getLvNeutralXOhm());
        if (transformer instanceof ThreeWindingTransformer three) {
            checkNeutral(three, group, 1, "mv", three.getMvNeutralROhm(), three.getMvNeutralXOhm());
            Coil tertiary = windings.get(2);
            boolean solid = windings.get(0).earthed() && !isGiven(three.getHvNeutralROhm(), three.getHvNeutralXOhm());
            if (group.auto() && !solid && tertiary.earthed() && tertiary.connection() == Connection.STAR) {
                Validation.refuse(
                        findings,
                        three,
                        "vectorGroup",
                        "an autotransformer with an earthed star tertiary can be calculated only if solidly earthed");
            }
        }
    }

    private void checkNeutral(
            Element element, VectorGroup group, int winding, String side, @Nullable Double r, @Nullable Double x) {
        if (!isGiven(r, x)) {
            return;
        }
        String attribute = side + (r != null && r > 0 ? "NeutralROhm" : "NeutralXOhm");
        if (group.auto() && winding == 1) {
            Validation.refuse(
                    findings, element, attribute, "an autotransformer has one star point; use the HV neutral");
        } else if (!group.windings().get(winding).earthed()) {
            plausibility.doubt(element, attribute, "is not used, since the vector group has no N on that winding");
        }
    }

    private static boolean isGiven(@Nullable Double r, @Nullable Double x) {
        return r != null && r > 0 || x != null && x > 0;
    }

    private static double rootOfImpedance(@Nullable Double ukPercent, @Nullable Double srMva) {
        return ukPercent == null || srMva == null ? Double.NaN : Math.sqrt(ukPercent / srMva);
    }
}
