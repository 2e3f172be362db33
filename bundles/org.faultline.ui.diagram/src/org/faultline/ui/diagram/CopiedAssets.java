package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;

/** Copies of buses and elements with their shapes, which any open network can take. */
final class CopiedAssets {
    private static final int APART = 4 * Diagrams.GRID;

    private static List<EObject> held = List.of();

    private CopiedAssets() {}

    static boolean isEmpty() {
        return held.isEmpty();
    }

    /**
     * Copies the selection, with the couplings between its lines and the switches in its elements' bays. Other bay switches are left out, unless they are
     * being cut or nothing else is selected: their copies would go into the bays of the originals.
     *
     * @param whole whether a bus takes all its elements along and a line all its couplings, as when they are deleted
     */
    static void copy(DiagramSheet sheet, boolean whole) {
        Set<Asset> assets =
                sheet.selected().stream().map(SceneItem::asset).collect(Collectors.toCollection(LinkedHashSet::new));
        if (assets.isEmpty()) {
            return;
        }
        if (!whole && !assets.stream().allMatch(CopiedAssets::isBaySwitch)) {
            assets.removeIf(CopiedAssets::isBaySwitch);
        }
        List<Element> elements = sheet.document().network().getElements();
        elements.stream()
                .filter(element -> whole && ShapeEdits.buses(element).anyMatch(assets::contains))
                .forEach(assets::add);
        elements.stream()
                .filter(element -> element instanceof Switch bay && assets.contains(bay.getToElement()))
                .forEach(assets::add);
        assets.addAll(NetworkParts.couplingsOf(sheet.document().network(), assets, whole ? 1 : 2));
        List<EObject> originals = new ArrayList<>(assets);
        assets.forEach(
                asset -> sheet.scene().item(asset).flatMap(ShapeEdits::of).ifPresent(originals::add));
        held = List.copyOf(EcoreUtil.copyAll(originals));
    }

    /** Pastes around a point. What was connected to a bus that was not copied stays so if this network has that bus. */
    static void paste(DiagramSheet sheet, Xy at) {
        Collection<EObject> copies = EcoreUtil.copyAll(held);
        part(copies, sheet.document()::contains);
        List<AssetShape> shapes = copies.stream()
                .filter(AssetShape.class::isInstance)
                .map(AssetShape.class::cast)
                .toList();
        Set<@Nullable Asset> drawn = new HashSet<>();
        shapes.forEach(shape -> drawn.add(Diagrams.assetOf(shape)));
        List<Asset> assets = new ArrayList<>();
        List<String> stranded = new ArrayList<>();
        for (EObject copy : copies) {
            // Such a switch could be neither seen nor connected in the diagram.
            if (copy instanceof Switch bay && ShapeEdits.buses(bay).findAny().isEmpty() && !drawn.contains(bay)) {
                stranded.add(bay.getId());
            } else if (copy instanceof Coupling coupling
                    && (coupling.getFirstLine() == null || coupling.getSecondLine() == null)) {
                stranded.add(coupling.getId());
            } else if (copy instanceof Asset asset) {
                assets.add(asset);
            }
        }
        Xy delta = shift(sheet, shapes, at);
        sheet.execute(new DiagramEdit("Paste", List.of(), twins -> {
            List<Asset> namedAsId = assets.stream()
                    .filter(asset -> Objects.equals(asset.getName(), asset.getId()))
                    .toList();
            NetworkParts.add(sheet.document().network(), assets);
            namedAsId.forEach(asset -> asset.setName(asset.getId()));
            for (AssetShape shape : shapes) {
                ShapeEdits.map(shape, point -> point.step(delta, 1));
                ShapeEdits.add(sheet.diagram(), shape);
                if (shape instanceof ElementShape symbol) {
                    landNear(sheet, symbol);
                }
            }
            twins.created().addAll(assets);
        }));
        if (!stranded.isEmpty()) {
            sheet.warn("Not pasted, for want of a bus or an element: " + String.join(", ", stranded) + ".");
        }
    }

    /** Lets go of a network that is being closed. */
    static void release(Document document) {
        part(held, target -> !document.contains(target));
    }

    private static boolean isBaySwitch(Asset asset) {
        return asset instanceof Element element && Diagrams.isBaySwitch(element);
    }

    /** Unsets the references that lead out of the copies to what is not there. A bay switch loses its bus with its element. */
    private static void part(Collection<EObject> copies, Predicate<EObject> isThere) {
        Set<EObject> own = new HashSet<>(copies);
        Predicate<@Nullable Object> isLost = value -> value instanceof EObject target
                && !own.contains(EcoreUtil.getRootContainer(target))
                && !isThere.test(target);
        for (Iterator<EObject> all = EcoreUtil.getAllContents(copies); all.hasNext(); ) {
            EObject copy = all.next();
            if (copy instanceof Switch bay && isLost.test(bay.getToElement())) {
                bay.setFromBus(null);
            }
            copy.eClass().getEAllReferences().stream()
                    .filter(reference -> !reference.isContainment() && isLost.test(copy.eGet(reference)))
                    .forEach(copy::eUnset);
        }
    }

    /** To the point, and then aside until it does not lie on what is there. */
    private static Xy shift(DiagramSheet sheet, List<AssetShape> shapes, Xy at) {
        List<Xy> places =
                shapes.stream().map(shape -> new Xy(shape.getX(), shape.getY())).toList();
        Xy middle = shapes.stream()
                .map(CopiedAssets::box)
                .reduce(Box::union)
                .map(Box::centre)
                .orElse(at);
        List<Xy> taken = sheet.scene().items().stream().map(SceneItem::anchor).toList();
        return Stream.iterate(
                        ShapeEdits.snap(at.step(middle, -1)),
                        delta -> delta.plus(APART, shapes.get(0) instanceof BusShape ? APART : 0))
                .filter(delta -> places.isEmpty()
                        || taken.stream()
                                .noneMatch(other -> other.distance(places.get(0).step(delta, 1)) < APART))
                .findFirst()
                .orElseThrow();
    }

    private static Box box(AssetShape shape) {
        int length = shape instanceof BusShape bar ? bar.getLength() : 0;
        boolean vertical = shape instanceof BusShape bar && bar.isVertical();
        return Box.sized(shape.getX(), shape.getY(), vertical ? 0 : length, vertical ? length : 0);
    }

    /** A lead to a busbar that was there already lands opposite the pasted symbol. */
    private static void landNear(DiagramSheet sheet, ElementShape shape) {
        for (Terminal terminal : Terminal.of(shape.getElement().eClass())) {
            ShapeEdits.bus(shape.getElement(), terminal)
                    .flatMap(sheet.scene()::item)
                    .ifPresent(busbar -> {
                        Lead lead = ShapeEdits.lead(shape, terminal);
                        lead.setOffset(BusbarLanding.on(busbar, new Xy(shape.getX(), shape.getY()))
                                .offset());
                        lead.getBends().clear();
                    });
        }
    }
}
