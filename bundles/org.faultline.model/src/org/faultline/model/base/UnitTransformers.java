package org.faultline.model.base;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ControlledUnitTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Generator;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.ThreeWindingUnit;

/** The transformer that plant forms a unit with, whichever attribute names it. */
public final class UnitTransformers {
    private UnitTransformers() {}

    public static @Nullable PowerTransformer of(Element element) {
        if (element instanceof Generator generator) {
            ThreeWindingUnit unit = Attachments.find(generator, ThreeWindingUnit.class);
            return unit == null || generator.getUnitTransformer() != null
                    ? generator.getUnitTransformer()
                    : unit.getThreeWindingUnitTransformer();
        }
        ControlledUnitTransformer link =
                element instanceof ControlledUnit ? Attachments.find(element, ControlledUnitTransformer.class) : null;
        return link == null ? null : link.getUnitTransformer();
    }

    /** The field that names the transformer of plant that has one. */
    public static Field fieldOf(Element plant) {
        boolean isApart = plant instanceof Generator && of(plant) instanceof ThreeWindingTransformer;
        return Field.named(plant.eClass(), isApart ? "threeWindingUnitTransformer" : "unitTransformer");
    }

    /** What to add to the error if a field is given a transformer with three windings, and another takes it. */
    public static String hint(EStructuralFeature feature) {
        return feature == NetworkPackage.Literals.GENERATOR__UNIT_TRANSFORMER
                ? "; one with three windings goes into threeWindingUnitTransformer"
                : "";
    }
}
