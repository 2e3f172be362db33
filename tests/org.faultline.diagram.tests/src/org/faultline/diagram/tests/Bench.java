package org.faultline.diagram.tests;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.Bend;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Switch;

/** Builds a network and its diagram for a test. */
final class Bench {
    final Network network = NetworkFactory.eINSTANCE.createNetwork();
    final Diagram diagram = DiagramFactory.eINSTANCE.createDiagram();

    Bench() {
        network.getAttachments().add(diagram);
    }

    /** Those that have a shape. */
    static List<EClass> elementClasses() {
        return NetworkPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && NetworkPackage.Literals.ELEMENT.isSuperTypeOf(type))
                .filter(type -> type != NetworkPackage.Literals.COUPLING)
                .toList();
    }

    Bus bus(String id, double unKv) {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId(id);
        bus.setUnKv(unKv);
        network.getBuses().add(bus);
        return bus;
    }

    <T extends Element> T add(Class<T> kind, String id, Bus... buses) {
        return kind.cast(add((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind.getSimpleName()), id, buses));
    }

    Element add(EClass type, String id, Bus... buses) {
        var element = (Element) EcoreUtil.create(type);
        element.setId(id);
        for (int i = 0; i < Math.min(buses.length, Terminal.of(type).size()); i++) {
            element.eSet(Terminal.of(type).get(i).reference(), buses[i]);
        }
        network.getElements().add(element);
        return element;
    }

    Switch bay(String id, Bus bus, Element element) {
        Switch device = add(Switch.class, id, bus);
        device.setToElement(element);
        return device;
    }

    BusShape draw(Bus bus, int x, int y, int length) {
        BusShape shape = DiagramFactory.eINSTANCE.createBusShape();
        shape.setBus(bus);
        shape.setX(x);
        shape.setY(y);
        shape.setLength(length);
        diagram.getBusbars().add(shape);
        return shape;
    }

    ElementShape draw(Element element, int x, int y, int rotation) {
        ElementShape shape = DiagramFactory.eINSTANCE.createElementShape();
        shape.setElement(element);
        shape.setX(x);
        shape.setY(y);
        shape.setRotation(rotation);
        diagram.getSymbols().add(shape);
        return shape;
    }

    static void lead(ElementShape shape, String terminal, Integer offset, int... bends) {
        Lead lead = DiagramFactory.eINSTANCE.createLead();
        lead.setTerminal(terminal);
        lead.setOffset(offset);
        for (int i = 0; i < bends.length; i += 2) {
            Bend bend = DiagramFactory.eINSTANCE.createBend();
            bend.setX(bends[i]);
            bend.setY(bends[i + 1]);
            lead.getBends().add(bend);
        }
        shape.getLeads().add(lead);
    }

    SceneItem item(Asset asset) {
        return Scene.of(diagram).item(asset).orElseThrow();
    }
}
