package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.faultline.diagram.Box;
import org.faultline.diagram.Energisation;
import org.faultline.diagram.Xy;
import org.faultline.model.Field;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Switch;
import org.faultline.ui.document.NetworkParts;

/** The edits that add a bus or an element of one kind, with its shape. */
record PlacementEdits(DiagramSheet sheet, EClass kind) {
    /** From a busbar to the middle of a symbol that stands on it, with room for a switch. */
    private static final int STAND_OFF = 60;

    private static final int BRIDGE = 40;

    /** A busbar from a point, along the row or the column that comes nearer to another. */
    DiagramEdit bus(Xy from, Xy to) {
        Xy end = Math.abs(to.x() - from.x()) >= Math.abs(to.y() - from.y())
                ? new Xy(to.x(), from.y())
                : new Xy(from.x(), to.y());
        return new DiagramEdit(label(), List.of(), twins -> {
            BusShape shape = DiagramFactory.eINSTANCE.createBusShape();
            shape.setBus((Bus) create(twins));
            ShapeEdits.span(shape, ShapeEdits.snap(from), ShapeEdits.snap(end));
            ShapeEdits.add(twins.of(sheet.diagram()), shape);
        });
    }

    /**
     * @param clicked one for each terminal
     * @param pointer tells on which side of its busbar an element with one terminal stands
     */
    DiagramEdit element(List<BusbarLanding> clicked, Xy pointer) {
        List<BusbarLanding> landings = new ArrayList<>(clicked);
        if (NetworkPackage.Literals.POWER_TRANSFORMER.isSuperTypeOf(kind)
                && landings.stream().allMatch(landing -> landing.bus().getUnKv() != null)) {
            landings.sort(Comparator.comparingDouble(landing -> -landing.bus().getUnKv()));
        }
        return new DiagramEdit(
                label(), landings.stream().map(BusbarLanding::bus).toList(), twins -> {
                    var element = (Element) create(twins);
                    ElementShape shape = DiagramFactory.eINSTANCE.createElementShape();
                    shape.setElement(element);
                    for (int i = 0; i < landings.size(); i++) {
                        Terminal terminal = Terminal.of(kind).get(i);
                        element.eSet(
                                terminal.reference(), twins.of(landings.get(i).bus()));
                        ShapeEdits.lead(shape, terminal)
                                .setOffset(landings.get(i).offset());
                    }
                    if (landings.size() == 1) {
                        stand(shape, landings.get(0), pointer);
                    } else {
                        bridge(shape, landings.get(0), landings.get(1).at());
                    }
                    ShapeEdits.add(twins.of(sheet.diagram()), shape);
                });
    }

    /** A switch between an element and one of its buses. */
    DiagramEdit baySwitch(LeadRoute route) {
        return new DiagramEdit(label(), List.of(route.element()), twins -> {
            var device = (Switch) create(twins);
            device.setFromBus(twins.of(route.bus().orElseThrow()));
            device.setToElement(twins.of(route.element()));
        });
    }

    /** On the busbar itself there is no side, so a network feeder goes above and all else below. */
    private void stand(ElementShape shape, BusbarLanding landing, Xy pointer) {
        Xy across = landing.isOnVertical() ? new Xy(1, 0) : new Xy(0, 1);
        double side = landing.isOnVertical()
                ? pointer.x() - landing.at().x()
                : pointer.y() - landing.at().y();
        if (Math.abs(side) < 2.5) {
            side = Energisation.isInfeed(shape.getElement()) ? -1 : 1;
        }
        Xy position = landing.at().step(across, Math.signum(side) * STAND_OFF);
        put(shape, position, position.towards(landing.at()));
    }

    /** In line with the first landing, or beside both busbars if they lie end to end. */
    private static void bridge(ElementShape shape, BusbarLanding first, Xy b) {
        Xy a = first.at();
        Xy middle = ShapeEdits.snap(Box.of(a, b).centre());
        Xy sideways = new Xy(a.x() <= b.x() ? -1 : 1, 0);
        Xy upright = new Xy(0, a.y() <= b.y() ? -1 : 1);
        if (first.isOnVertical()) {
            if (Math.abs(a.x() - b.x()) > BRIDGE) {
                put(shape, new Xy(middle.x(), a.y()), sideways);
            } else {
                put(shape, new Xy(Math.max(a.x(), b.x()) + BRIDGE, middle.y()), upright);
            }
        } else if (Math.abs(a.y() - b.y()) > BRIDGE) {
            put(shape, new Xy(a.x(), middle.y()), upright);
        } else {
            put(shape, new Xy(middle.x(), Math.max(a.y(), b.y()) + BRIDGE), sideways);
        }
    }

    /** @param facing where the first terminal points */
    private static void put(ElementShape shape, Xy position, Xy facing) {
        ShapeEdits.map(shape, old -> position);
        shape.setRotation(facing.y() < 0 ? 0 : facing.x() > 0 ? 1 : facing.y() > 0 ? 2 : 3);
    }

    private Asset create(WorkingCopies twins) {
        Asset asset = NetworkParts.create(twins.of(sheet.document().network()), kind);
        twins.created().add(asset);
        return asset;
    }

    private String label() {
        return "Add " + Field.labelOf(kind);
    }
}
