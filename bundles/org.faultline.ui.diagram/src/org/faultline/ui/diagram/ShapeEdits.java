package org.faultline.ui.diagram;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.Bend;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/** Small changes to the stored form of a diagram. */
final class ShapeEdits {
    private ShapeEdits() {}

    static Optional<AssetShape> of(SceneItem item) {
        AssetShape shape = item.shape();
        return shape == null ? Optional.empty() : Optional.of(shape);
    }

    /** The buses to which an element is connected. */
    static Stream<Bus> buses(Element element) {
        return Terminal.of(element.eClass()).stream().flatMap(terminal -> bus(element, terminal).stream());
    }

    static Optional<Bus> bus(Element element, Terminal terminal) {
        Bus bus = terminal.bus(element);
        return bus == null ? Optional.empty() : Optional.of(bus);
    }

    static void add(Diagram diagram, AssetShape shape) {
        if (shape instanceof BusShape busbar) {
            diagram.getBusbars().add(busbar);
        } else {
            diagram.getSymbols().add((ElementShape) shape);
        }
    }

    /** What is stored for a terminal, which is added if there is nothing yet. */
    static Lead lead(ElementShape shape, Terminal terminal) {
        return Diagrams.lead(shape, terminal.name()).orElseGet(() -> {
            Lead lead = DiagramFactory.eINSTANCE.createLead();
            lead.setTerminal(terminal.name());
            shape.getLeads().add(lead);
            return lead;
        });
    }

    static Xy snap(Xy point) {
        return new Xy(Diagrams.snap(point.x()), Diagrams.snap(point.y()));
    }

    /** Makes a busbar run between two points of one row or column. */
    static void span(BusShape shape, Xy a, Xy b) {
        Box box = Box.of(a, b);
        shape.setX((int) box.left());
        shape.setY((int) box.top());
        shape.setLength((int) (box.width() + box.height()));
        if (shape.getLength() > 0) {
            shape.setVertical(box.height() > 0);
        }
    }

    /** Takes a shape's position and bends to new places. */
    static void map(AssetShape shape, UnaryOperator<Xy> place) {
        Xy position = place.apply(new Xy(shape.getX(), shape.getY()));
        shape.setX((int) position.x());
        shape.setY((int) position.y());
        if (shape instanceof ElementShape symbol) {
            symbol.getLeads().forEach(lead -> lead.getBends()
                    .forEach(bend -> put(bend, place.apply(new Xy(bend.getX(), bend.getY())))));
        }
    }

    static void put(Bend bend, Xy point) {
        bend.setX((int) point.x());
        bend.setY((int) point.y());
    }
}
