package org.faultline.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;

/** Finds things in the stored form of diagrams. */
public final class Diagrams {
    /** Shapes, landings and bends lie on multiples of this. */
    public static final int GRID = 10;

    private Diagrams() {}

    public static List<Diagram> of(Network network) {
        return network.getAttachments().stream()
                .filter(Diagram.class::isInstance)
                .map(Diagram.class::cast)
                .toList();
    }

    /** The network that holds a diagram or an asset, or an empty one. */
    public static Network networkOf(EObject part) {
        for (EObject holder = part.eContainer(); holder != null; holder = holder.eContainer()) {
            if (holder instanceof Network network) {
                return network;
            }
        }
        return NetworkFactory.eINSTANCE.createNetwork();
    }

    public static @Nullable Asset assetOf(AssetShape shape) {
        return shape instanceof BusShape busbar ? busbar.getBus() : ((ElementShape) shape).getElement();
    }

    /** What is stored for a terminal. A terminal with no lead takes the shortest way to its busbar. */
    public static Optional<Lead> lead(ElementShape shape, String terminal) {
        return shape.getLeads().stream()
                .filter(lead -> terminal.equals(lead.getTerminal()))
                .findFirst();
    }

    /** Whether an element is a switch that is drawn on another element's lead, and so needs no shape. */
    public static boolean isBaySwitch(Element element) {
        return element instanceof Switch device && device.getToElement() != null;
    }

    /** What a label calls an asset: its name, or failing that its id. */
    public static String nameOf(Asset asset) {
        String name = asset.getName();
        return name == null || name.isBlank() ? Objects.requireNonNullElse(asset.getId(), "") : name;
    }

    /** The estimated width of an asset's label. */
    public static double labelWidth(Asset asset) {
        return Lettering.label(asset, true, 0, TextMeasure.ESTIMATE).width();
    }

    /** The nearest multiple of {@link #GRID}. */
    public static int snap(double value) {
        return (int) (Math.round(value / GRID) * GRID);
    }
}
