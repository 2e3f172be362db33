package org.faultline.diagram;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.VectorGroup.Connection;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;

/** A power transformer: a circle for each winding, with its connection and earthing, and an arrow for taps. */
final class TransformerSymbol {
    private static final double RADIUS = 14;
    private static final List<Xy> CENTRES = List.of(new Xy(0, -11), new Xy(0, 11), new Xy(19, 0));
    private static final List<Xy> SIGNS = List.of(new Xy(-1, -14), new Xy(-1, 14), new Xy(22, 0));

    private TransformerSymbol() {}

    static void draw(PowerTransformer transformer, Pen pen, IntUnaryOperator colours) {
        int count = transformer instanceof ThreeWindingTransformer ? 3 : 2;
        VectorGroup group = group(transformer, count);
        for (int i = 0; i < count; i++) {
            Pen own = pen.in(colours.applyAsInt(i));
            Xy centre = CENTRES.get(i);
            if (i == 0 && group.auto()) {
                own.line(0, -30, 0, -11).arc(0, 11, 22, -90, -150).line(-19, 0, -12, 4);
                continue;
            }
            Symbols.Port port = Symbols.port(transformer, i);
            Xy rim = centre.step(port.outward(), RADIUS);
            own.circle(centre.x(), centre.y(), RADIUS)
                    .line(rim.x(), rim.y(), port.at().x(), port.at().y());
            if (i < group.windings().size()) {
                Coil coil = group.windings().get(i);
                Pen sign = own.at(
                                i == 2 || count == 3 ? SIGNS.get(i).x() : 0,
                                SIGNS.get(i).y())
                        .thin();
                sign(sign.upright(), coil.connection());
                if (coil.earthed()) {
                    earth(
                            sign,
                            i == 2,
                            hasImpedance(transformer, i, count) || group.auto() && hasImpedance(transformer, 0, count));
                }
            }
        }
        if (transformer.isOnLoadTapChanger() || transformer.getTapStepPercent() != null) {
            Winding tapped = transformer.getTapWinding();
            int winding = tapped == Winding.LV ? count - 1 : tapped == Winding.MV ? 1 : 0;
            Xy centre = CENTRES.get(group.auto() ? Math.max(1, winding) : winding);
            Pen arrow = pen.in(colours.applyAsInt(winding))
                    .at(centre.x(), centre.y() < 0 ? centre.y() : centre.y() - 11)
                    .thin();
            arrow.line(-17, 13, 19, -4).solid(22, -5.5, 15.5, -5, 17.5, -0.8);
        }
    }

    /** The sign for star, delta or zigzag, around the pen's origin. */
    static void sign(Pen pen, Connection connection) {
        Pen thin = pen.thin();
        switch (connection) {
            case DELTA -> thin.outline(0, -6, 5.5, 3.5, -5.5, 3.5);
            case STAR -> thin.line(-5, -4, 0, 0, 5, -4).line(0, 0, 0, 6);
            default -> thin.line(0, 0, 0, 4, 3.5, 6).line(0, 0, -3.5, -2, -7, 0).line(0, 0, 3.5, -2, 3.5, -6);
        }
    }

    private static void earth(Pen star, boolean tertiary, boolean impedance) {
        Pen out = star.turned(tertiary ? 0 : 1);
        if (impedance) {
            out.line(0, 0, 0, 17)
                    .rectangle(-2.5, 17, 2.5, 26)
                    .line(0, 26, 0, 29)
                    .at(0, 29)
                    .earth();
        } else {
            out.line(0, 0, 0, 20).at(0, 20).earth();
        }
    }

    private static boolean hasImpedance(PowerTransformer transformer, int winding, int count) {
        if (winding == 0) {
            return isGiven(transformer.getHvNeutralROhm()) || isGiven(transformer.getHvNeutralXOhm());
        }
        if (winding < count - 1 && transformer instanceof ThreeWindingTransformer three) {
            return isGiven(three.getMvNeutralROhm()) || isGiven(three.getMvNeutralXOhm());
        }
        return isGiven(transformer.getLvNeutralROhm()) || isGiven(transformer.getLvNeutralXOhm());
    }

    private static boolean isGiven(@Nullable Double ohm) {
        return ohm != null && ohm != 0;
    }

    /** A group that is missing or half typed gives empty circles. */
    private static VectorGroup group(PowerTransformer transformer, int count) {
        try {
            return VectorGroup.parse(Objects.requireNonNullElse(transformer.getVectorGroup(), ""), count);
        } catch (IllegalArgumentException e) {
            return new VectorGroup(List.of(), false);
        }
    }
}
