package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.SceneItem;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;

/** What an {@link DiagramEdit} works on: the model itself, or copies of the few objects that it concerns. */
final class WorkingCopies {
    private final Map<EObject, EObject> copies;
    private final List<Asset> created = new ArrayList<>();

    private WorkingCopies(Map<EObject, EObject> copies) {
        this.copies = copies;
    }

    static WorkingCopies real() {
        return new WorkingCopies(Map.of());
    }

    /** Copies some assets into a network and a diagram of their own, with all that their drawing depends on. */
    static WorkingCopies draft(DiagramSheet sheet, Collection<? extends Asset> concerned) {
        Set<Asset> assets = new LinkedHashSet<>(concerned);
        List<Element> drawn = sheet.scene().items().stream()
                .map(SceneItem::asset)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
        assets.addAll(drawn.stream()
                .filter(element ->
                        assets.contains(element) || ShapeEdits.buses(element).anyMatch(assets::contains))
                .toList());
        drawn.stream()
                .filter(element -> element instanceof Switch bay && assets.contains(bay.getToElement()))
                .forEach(assets::add);
        assets.addAll(drawn.stream()
                .filter(assets::contains)
                .flatMap(ShapeEdits::buses)
                .toList());

        var copier = new EcoreUtil.Copier();
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        Diagram diagram = DiagramFactory.eINSTANCE.createDiagram();
        network.getAttachments().add(diagram);
        for (Asset asset : assets) {
            EObject copy = copier.copy(asset);
            if (copy instanceof Bus bus) {
                network.getBuses().add(bus);
            } else {
                network.getElements().add((Element) copy);
            }
            sheet.scene()
                    .item(asset)
                    .flatMap(ShapeEdits::of)
                    .ifPresent(shape -> ShapeEdits.add(diagram, (AssetShape) copier.copy(shape)));
        }
        copier.copyReferences();
        copier.put(sheet.document().network(), network);
        copier.put(sheet.diagram(), diagram);
        return new WorkingCopies(copier);
    }

    @SuppressWarnings("unchecked") // A copy has its original's class.
    <T extends EObject> T of(T original) {
        return copies.isEmpty() ? original : (T) Objects.requireNonNull(copies.get(original));
    }

    boolean hasCopyOf(EObject original) {
        return copies.containsKey(original);
    }

    /** What the edit added, to be selected after it. */
    List<Asset> created() {
        return created;
    }
}
