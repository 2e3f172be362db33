package org.faultline.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.diagram.Xy;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.Bend;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;

/** The lead of one terminal of a drawn element, and the edits that change where it lands and bends. */
record LeadRoute(DiagramSheet sheet, SceneItem item, int index) {
    /** How far from a busbar or a lead the pointer may be, in pixels. */
    private static final double REACH = 8;

    /** The connected lead nearest to a point, unless a busbar is there. Of a line's two, it is the one whose end is nearer. */
    static Optional<LeadRoute> near(DiagramSheet sheet, Xy point) {
        double reach = REACH / sheet.camera().zoom();
        if (BusbarLanding.near(sheet.scene(), point, reach / 2).isPresent()) {
            return Optional.empty();
        }
        return all(sheet)
                .filter(route ->
                        !(route.element() instanceof Switch) && route.bus().isPresent())
                .filter(route -> route.distanceFrom(point) <= reach)
                .min(Comparator.<LeadRoute>comparingDouble(route -> route.distanceFrom(point))
                        .thenComparingDouble(route -> route.distanceAlong(point)));
    }

    static Stream<LeadRoute> all(DiagramSheet sheet) {
        return sheet.scene().items().stream().flatMap(item -> of(sheet, item));
    }

    static Stream<LeadRoute> of(DiagramSheet sheet, SceneItem item) {
        return IntStream.range(0, item.wires().size()).mapToObj(index -> new LeadRoute(sheet, item, index));
    }

    Element element() {
        return (Element) item.asset();
    }

    Wire wire() {
        return item.wires().get(index);
    }

    Optional<Bus> bus() {
        return ShapeEdits.bus(element(), terminal());
    }

    /** Its busbar, if that is in the diagram. */
    Optional<SceneItem> busbar() {
        return bus().flatMap(sheet.scene()::item);
    }

    /** Where it lands, if that is stored and not left to the router. */
    Optional<Xy> fixedLanding() {
        return Diagrams.lead(shape(), terminal().name())
                .filter(lead -> lead.getOffset() != null)
                .map(lead -> wire().points().get(0));
    }

    /** A line keeps all its bends with its first terminal. */
    boolean takesBends() {
        return element() instanceof Line ? index == 0 && item.wires().stream().allMatch(Wire::landed) : wire().landed();
    }

    List<Bend> bends() {
        return Diagrams.lead(shape(), terminal().name())
                .map(lead -> List.copyOf(lead.getBends()))
                .orElse(List.of());
    }

    Lead lead(WorkingCopies twins) {
        return ShapeEdits.lead(twins.of(shape()), terminal());
    }

    /** Connects it to the busbar at a point or, if there is none that it can take, slides it along its own. */
    DiagramEdit land(Xy point) {
        Optional<BusbarLanding> other = BusbarLanding.near(
                        sheet.scene(), point, 2 * REACH / sheet.camera().zoom())
                .filter(landing -> ShapeEdits.buses(element()).noneMatch(bus -> bus == landing.bus()));
        return other.map(this::reconnect)
                .or(() -> busbar().map(bar -> edit("Move Connection", twins -> lead(twins)
                        .setOffset(BusbarLanding.on(bar, point).offset()))))
                .orElse(DiagramEdit.NONE);
    }

    /** @param from the point of the route from which the bend is pulled */
    DiagramEdit addBend(Xy from, Xy to) {
        int position = (int) bends().stream()
                .filter(bend -> distanceAlong(new Xy(bend.getX(), bend.getY())) < distanceAlong(from))
                .count();
        return edit("Add Bend", twins -> {
            Bend bend = DiagramFactory.eINSTANCE.createBend();
            ShapeEdits.put(bend, ShapeEdits.snap(to));
            lead(twins).getBends().add(position, bend);
            // The router would otherwise slide the landings to suit the bend.
            of(sheet, item).forEach(route -> route.busbar().ifPresent(bar -> route.lead(twins)
                    .setOffset(
                            BusbarLanding.on(bar, route.wire().points().get(0)).offset())));
        });
    }

    DiagramEdit moveBend(Bend bend, Xy to) {
        return bends().contains(bend)
                ? edit("Move Bend", twins -> ShapeEdits.put(twins.of(bend), ShapeEdits.snap(to)))
                : DiagramEdit.NONE;
    }

    DiagramEdit removeBend(Bend bend) {
        return edit("Remove Bend", twins -> EcoreUtil.remove(twins.of(bend)));
    }

    /** The switches of the bay go with the terminal. */
    private DiagramEdit reconnect(BusbarLanding landing) {
        List<Switch> bay = sheet.scene().items().stream()
                .map(SceneItem::asset)
                .filter(asset -> asset instanceof Switch device
                        && device.getToElement() == element()
                        && bus().filter(bus -> bus == device.getFromBus()).isPresent())
                .map(Switch.class::cast)
                .toList();
        return new DiagramEdit("Reconnect", List.of(element(), landing.bus()), twins -> {
            twins.of(element()).eSet(terminal().reference(), twins.of(landing.bus()));
            bay.forEach(device -> twins.of(device).setFromBus(twins.of(landing.bus())));
            lead(twins).setOffset(landing.offset());
            lead(twins).getBends().clear();
        });
    }

    private double distanceFrom(Xy point) {
        return wire().segments().stream()
                .mapToDouble(segment -> segment.nearest(point).distance(point))
                .min()
                .orElseThrow();
    }

    /** From the busbar to the place on the route that is nearest to a point. */
    private double distanceAlong(Xy point) {
        List<Xy> points = wire().points();
        double travelled = 0;
        double found = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Xy nearest = Box.of(points.get(i - 1), points.get(i)).nearest(point);
            if (nearest.distance(point) < least) {
                least = nearest.distance(point);
                found = travelled + points.get(i - 1).distance(nearest);
            }
            travelled += points.get(i - 1).distance(points.get(i));
        }
        return found;
    }

    private DiagramEdit edit(String label, Consumer<WorkingCopies> change) {
        return new DiagramEdit(label, List.of(element()), change);
    }

    private ElementShape shape() {
        return (ElementShape) ShapeEdits.of(item).orElseThrow();
    }

    private Terminal terminal() {
        return Terminal.of(element().eClass()).get(index);
    }
}
