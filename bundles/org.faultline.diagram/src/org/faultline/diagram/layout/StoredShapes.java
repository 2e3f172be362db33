package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Scene;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.Xy;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.Bend;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;

/** Makes and moves the stored parts of a diagram. */
final class StoredShapes {
    private StoredShapes() {}

    static ElementShape symbol(Element element, Xy position, int rotation) {
        ElementShape shape = DiagramFactory.eINSTANCE.createElementShape();
        shape.setElement(element);
        shape.setX((int) position.x());
        shape.setY((int) position.y());
        shape.setRotation(element instanceof Line ? 0 : rotation);
        return shape;
    }

    /** Gives a terminal a lead, in place of any that it has. */
    static void lead(ElementShape shape, int terminal, int offset, List<Xy> bends) {
        Lead lead = DiagramFactory.eINSTANCE.createLead();
        lead.setTerminal(Terminal.of(shape.getElement().eClass()).get(terminal).name());
        lead.setOffset(offset);
        for (Xy point : bends) {
            Bend bend = DiagramFactory.eINSTANCE.createBend();
            bend.setX((int) point.x());
            bend.setY((int) point.y());
            lead.getBends().add(bend);
        }
        shape.getLeads().removeIf(old -> lead.getTerminal().equals(old.getTerminal()));
        shape.getLeads().add(lead);
    }

    /** Moves the bends of a line's second lead to its first, which holds the whole route. */
    static void joinBends(ElementShape line) {
        List<Bend> second = new ArrayList<>(line.getLeads().get(1).getBends());
        Collections.reverse(second);
        line.getLeads().get(0).getBends().addAll(second);
    }

    /** Moves all shapes of one diagram by a distance, and into another. */
    static void transfer(Diagram from, int dx, int dy, Diagram to) {
        for (Iterator<EObject> all = from.eAllContents(); all.hasNext(); ) {
            EObject part = all.next();
            if (part instanceof AssetShape shape) {
                shape.setX(shape.getX() + dx);
                shape.setY(shape.getY() + dy);
            } else if (part instanceof Bend bend) {
                bend.setX(bend.getX() + dx);
                bend.setY(bend.getY() + dy);
            }
        }
        to.getBusbars().addAll(List.copyOf(from.getBusbars()));
        to.getSymbols().addAll(List.copyOf(from.getSymbols()));
    }

    /** The scene of a diagram with a result box of the usual size at each bus. */
    static Scene withResults(Diagram diagram, Network network) {
        var decorations = new Decorations();
        for (BusShape shape : diagram.getBusbars()) {
            if (shape.getBus() != null) {
                decorations.result(shape.getBus().getId(), Collections.nCopies(3, "Ikk 000.00 kA"));
            }
        }
        return Scene.of(diagram, network, decorations, TextMeasure.ESTIMATE);
    }
}
