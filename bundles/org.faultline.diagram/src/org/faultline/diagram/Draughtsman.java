package org.faultline.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.Router.End;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.diagram.Symbols.Port;
import org.faultline.model.Assets;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;

/** Draws the busbars, symbols, leads and bay switches of a diagram, without any text. */
final class Draughtsman {
    private static final double CLEARANCE = 20;
    private static final double SWITCH_LENGTH = 20;
    private static final double SWITCH_GAP = 10;
    private static final double STUB = 30;

    private final Diagram diagram;
    private final Network network;
    private final Decorations decorations;
    private final Energisation energisation;
    private final Map<Bus, SceneItemBuilder> buses = new LinkedHashMap<>();
    private final Map<Element, ElementShape> shapes = new LinkedHashMap<>();
    private final Map<Element, List<Switch>> bays = new IdentityHashMap<>();
    private final List<SceneItemBuilder> baySwitches = new ArrayList<>();

    Draughtsman(Diagram diagram, Network network, Decorations decorations) {
        this.diagram = diagram;
        this.network = network;
        this.decorations = decorations;
        energisation = new Energisation(network);
    }

    List<SceneItemBuilder> draw() {
        for (BusShape shape : diagram.getBusbars()) {
            if (isInNetwork(shape.getBus())) {
                buses.computeIfAbsent(shape.getBus(), bus -> busbar(bus, shape));
            }
        }
        for (ElementShape shape : diagram.getSymbols()) {
            if (isInNetwork(shape.getElement()) && !(shape.getElement() instanceof Coupling)) {
                shapes.putIfAbsent(shape.getElement(), shape);
            }
        }
        network.getElements().forEach(this::account);
        List<SceneItemBuilder> sketches = new ArrayList<>();
        shapes.forEach((element, shape) ->
                sketches.add(element instanceof Line line ? line(line, shape) : symbol(element, shape)));
        sketches.addAll(buses.values());
        sketches.addAll(baySwitches);
        return sketches;
    }

    private boolean isInNetwork(@Nullable Asset asset) {
        return asset != null && asset.eContainer() == network;
    }

    /** Seats a bay switch on its element, or counts an element that is left out at its buses. */
    private void account(Element element) {
        if (element instanceof Switch device && device.getToElement() != null) {
            Element host = device.getToElement();
            if (shapes.containsKey(host) && !Diagrams.isBaySwitch(host) && terminalAt(host, device.getFromBus()) >= 0) {
                bays.computeIfAbsent(host, key -> new ArrayList<>()).add(device);
                shapes.remove(device);
            }
        } else if (!shapes.containsKey(element)) {
            for (Terminal terminal : Terminal.of(element.eClass())) {
                SceneItemBuilder bus = sketchOf(terminal.bus(element));
                if (bus != null) {
                    bus.hidden++;
                }
            }
        }
    }

    private SceneItemBuilder busbar(Bus bus, BusShape shape) {
        Busbar bar = Busbar.of(shape);
        var sketch = new SceneItemBuilder(bus, shape, bar.start());
        sketch.live = energisation.isLive(bus);
        sketch.body = bar.body();
        sketch.bar = List.of(bar.start(), bar.end());
        sketch.figure.add(bar.figure(colour(bus, bus, sketch.live)));
        return sketch;
    }

    private SceneItemBuilder symbol(Element element, ElementShape shape) {
        var sketch = new SceneItemBuilder(element, shape, new Xy(shape.getX(), shape.getY()));
        sketch.live = energisation.isLive(element);
        Symbols.draw(
                element,
                new Pen(sketch.figure, sketch.anchor, shape.getRotation(), colour(sketch, 0)),
                terminal -> colour(sketch, terminal));
        sketch.body = Symbols.bounds(sketch.figure);
        List<Terminal> terminals = Terminal.of(element.eClass());
        for (int i = 0; i < terminals.size(); i++) {
            Port port = Symbols.port(element, i).placed(sketch.anchor, shape.getRotation());
            Busbar bar = barAt(element, i);
            List<Xy> points = List.of(port.at().step(port.outward(), clearance(element, i)), port.at());
            if (bar != null) {
                List<Xy> bends = bends(shape, terminals.get(i));
                Xy heading = bends.isEmpty() ? port.at().step(port.outward(), CLEARANCE) : bends.get(0);
                points = Router.route(
                        landing(shape, i, bar, heading),
                        bends,
                        new End(port.at(), List.of(port.outward()), SWITCH_GAP),
                        List.of(sketch.body, bar.body()));
            }
            sketch.wires.add(new Wire(terminals.get(i).name(), bar != null, points));
            var trail = new MeasuredRoute(points);
            stroke(sketch, trail, terminal(sketch, i, trail), trail.length(), colour(sketch, i));
        }
        return sketch;
    }

    private SceneItemBuilder line(Line line, ElementShape shape) {
        var trail = new MeasuredRoute(route(line, shape));
        var sketch = new SceneItemBuilder(line, shape, trail.middle());
        sketch.live = energisation.isLive(line);
        MeasuredRoute back = trail.reversed();
        List<Terminal> terminals = Terminal.of(line.eClass());
        sketch.wires.add(new Wire(terminals.get(0).name(), barAt(line, 0) != null, trail.points()));
        sketch.wires.add(new Wire(terminals.get(1).name(), barAt(line, 1) != null, back.points()));
        double from = terminal(sketch, 0, trail);
        double to = trail.length() - terminal(sketch, 1, back);
        if (from < to) {
            int colour = colour(sketch, line.getFromBus() == null ? 1 : 0);
            sketch.figure.add(new Primitive.Poly(
                    trail.part(from, to), false, colour, Pen.WIDTH, line.getKind() == LineKind.CABLE, Primitive.NONE));
            if (Assets.isEarthed(line)) {
                double inset = Math.min(CLEARANCE + 2 * SWITCH_GAP, (to - from) / 4);
                earth(sketch, trail.at(from + inset));
                earth(sketch, trail.at(to - inset));
            }
        }
        return sketch;
    }

    /** The sign of earth, to the left of an upright conductor and below a level one. */
    private static void earth(SceneItemBuilder sketch, Port place) {
        double left = place.outward().y() == 0 ? 0 : -10;
        new Pen(sketch.figure, place.at(), 0, Colours.INK)
                .dot(0, 0, 2)
                .line(0, 0, left, 0, left, 7)
                .at(left, 7)
                .earth();
    }

    private List<Xy> route(Line line, ElementShape shape) {
        Busbar from = barAt(line, 0);
        Busbar to = barAt(line, 1);
        var position = new Xy(shape.getX(), shape.getY());
        double loose = clearance(line, 0) + clearance(line, 1) + STUB;
        if (from != null && to != null) {
            List<Xy> bends = bends(shape, Terminal.of(line.eClass()).get(0));
            // With no offsets, both ends meet in the middle of the stretch where the busbars face each other.
            Xy facing = Box.of(
                            Box.of(from.start(), from.end()).nearest(to.start()),
                            Box.of(from.start(), from.end()).nearest(to.end()))
                    .centre();
            Xy target = landing(shape, 1, to, new Xy(Diagrams.snap(facing.x()), Diagrams.snap(facing.y())))
                    .at();
            End start = landing(shape, 0, from, bends.isEmpty() ? target : bends.get(0));
            End end = landing(shape, 1, to, bends.isEmpty() ? start.at() : bends.get(bends.size() - 1));
            return Router.route(start, bends, end, List.of(from.body(), to.body()));
        }
        Busbar only = from != null ? from : to;
        if (only == null) {
            Xy down = new Xy(0, 1).turned(shape.getRotation());
            Xy start = position.step(down, -Diagrams.snap(loose / 2));
            return List.of(start, start.step(down, loose));
        }
        End end = landing(shape, from != null ? 0 : 1, only, position);
        Xy exit = Collections.min(
                end.exits(),
                Comparator.comparingDouble(way -> end.at().step(way, 1).distance(position)));
        return from != null
                ? List.of(end.at(), end.at().step(exit, loose))
                : List.of(end.at().step(exit, loose), end.at());
    }

    /** Draws a terminal's end and its bay switches, and returns the distance at which the element's own conductor begins. */
    private double terminal(SceneItemBuilder sketch, int terminal, MeasuredRoute trail) {
        Element element = (Element) sketch.asset;
        Bus bus = busAt(element, terminal);
        Port end = trail.at(0);
        boolean live = energisation.isLive(bus);
        Pen pen = new Pen(sketch.figure, end.at(), quarters(end.outward()), colour(sketch, terminal));
        if (bus == null) {
            pen.in(Colours.ERROR).circle(0, -3, 3);
        } else if (sketchOf(bus) == null) {
            pen.in(colour(bus, bus, live)).line(-5, 5, 0, 0, 5, 5);
        } else {
            pen.in(colour(bus, bus, live)).dot(0, 0, Busbar.DOT);
        }
        double done = 0;
        for (Switch device : switches(element, terminal)) {
            double start = trail.straight(done + SWITCH_GAP, SWITCH_LENGTH);
            int near = colour(device, bus, live && device.isInService());
            stroke(sketch, trail, done, start, colour(element, bus, live));
            live = Energisation.conducts(device) ? live : sketch.live;
            int far = colour(device, bus, live && device.isInService());
            Port seat = trail.at(start + SWITCH_LENGTH / 2);
            var bay = new SceneItemBuilder(device, null, seat.at());
            bay.live = energisation.isLive(device);
            Symbols.draw(
                    device,
                    new Pen(bay.figure, seat.at(), quarters(seat.outward()), near),
                    side -> side == 0 ? near : far);
            bay.body = Symbols.bounds(bay.figure);
            baySwitches.add(bay);
            done = start + SWITCH_LENGTH;
        }
        return done;
    }

    private static void stroke(SceneItemBuilder sketch, MeasuredRoute trail, double from, double to, int colour) {
        if (from < to) {
            sketch.figure.add(
                    new Primitive.Poly(trail.part(from, to), false, colour, Pen.WIDTH, false, Primitive.NONE));
        }
    }

    /** The turns that make a symbol's downward axis point in a direction. */
    static int quarters(Xy heading) {
        return heading.y() > 0 ? 0 : heading.y() < 0 ? 2 : heading.x() < 0 ? 1 : 3;
    }

    private End landing(ElementShape shape, int terminal, Busbar bar, Xy heading) {
        Element element = shape.getElement();
        Lead lead = lead(shape, Terminal.of(element.eClass()).get(terminal));
        return bar.landing(lead == null ? null : lead.getOffset(), heading, clearance(element, terminal));
    }

    private static List<Xy> bends(ElementShape shape, Terminal terminal) {
        Lead lead = lead(shape, terminal);
        return lead == null
                ? List.of()
                : lead.getBends().stream()
                        .map(bend -> new Xy(bend.getX(), bend.getY()))
                        .toList();
    }

    private static @Nullable Lead lead(ElementShape shape, Terminal terminal) {
        Optional<Lead> lead = Diagrams.lead(shape, terminal.name());
        return lead.isPresent() ? lead.get() : null;
    }

    private double clearance(Element element, int terminal) {
        int count = switches(element, terminal).size();
        return Math.max(CLEARANCE, SWITCH_GAP + count * (SWITCH_LENGTH + SWITCH_GAP));
    }

    private List<Switch> switches(Element element, int terminal) {
        List<Switch> all = bays.get(element);
        return all == null
                ? List.of()
                : all.stream()
                        .filter(device -> terminalAt(element, device.getFromBus()) == terminal)
                        .toList();
    }

    private static int terminalAt(Element element, @Nullable Bus bus) {
        for (int i = 0; bus != null && i < Terminal.of(element.eClass()).size(); i++) {
            if (busAt(element, i) == bus) {
                return i;
            }
        }
        return -1;
    }

    private static @Nullable Bus busAt(Element element, int terminal) {
        List<Terminal> terminals = Terminal.of(element.eClass());
        return terminal < terminals.size() ? terminals.get(terminal).bus(element) : null;
    }

    private @Nullable SceneItemBuilder sketchOf(@Nullable Bus bus) {
        return bus == null ? null : buses.get(bus);
    }

    private @Nullable Busbar barAt(Element element, int terminal) {
        SceneItemBuilder bus = sketchOf(busAt(element, terminal));
        return bus != null && bus.shape instanceof BusShape shape ? Busbar.of(shape) : null;
    }

    /** Each side of a switch is as live as its own bus. */
    private int colour(SceneItemBuilder sketch, int terminal) {
        Bus bus = busAt((Element) sketch.asset, terminal);
        boolean open = sketch.asset instanceof Switch device && !device.isClosed();
        return colour(sketch.asset, bus, sketch.live && (!open || energisation.isLive(bus)));
    }

    private int colour(Asset asset, @Nullable Bus bus, boolean live) {
        Double unKv = bus == null || decorations.plain ? null : bus.getUnKv();
        return decorations.colours.getOrDefault(asset.getId(), live ? Colours.ofVoltage(unKv) : Colours.DEAD);
    }
}
