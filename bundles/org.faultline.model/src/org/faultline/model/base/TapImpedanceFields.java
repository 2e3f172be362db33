package org.faultline.model.base;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Field;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;

/** The fields with the short-circuit voltages of one pair of windings across the tap range. */
public record TapImpedanceFields(Field main, Field atLowest, Field atHighest) {
    private static final List<TapImpedanceFields> TWO =
            List.of(of(NetworkPackage.Literals.TRANSFORMER, NetworkPackage.Literals.TAP_IMPEDANCES, ""));
    private static final List<TapImpedanceFields> THREE = Stream.of("HvMv", "HvLv", "MvLv")
            .map(pair -> of(
                    NetworkPackage.Literals.THREE_WINDING_TRANSFORMER,
                    NetworkPackage.Literals.THREE_WINDING_TAP_IMPEDANCES,
                    pair))
            .toList();

    /** For HV-LV alone, or for HV-MV, HV-LV and MV-LV. */
    public static List<TapImpedanceFields> of(PowerTransformer transformer) {
        return transformer instanceof Transformer ? TWO : THREE;
    }

    private static TapImpedanceFields of(EClass kind, EClass ends, String pair) {
        return new TapImpedanceFields(
                Field.named(kind, "ukr" + pair + "Percent"),
                Field.named(ends, "ukr" + pair + "TapMinPercent"),
                Field.named(ends, "ukr" + pair + "TapMaxPercent"));
    }
}
