package org.faultline.simultaneous;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Topology;
import org.faultline.engine.Conductor;
import org.faultline.engine.FaultEvent;
import org.faultline.engine.FaultEvent.Break;
import org.faultline.engine.FaultEvent.Contact;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionTransformer;
import org.faultline.study.Impedance;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;

/** Reads the events of a request from their texts, such as {@code P@0.3:L1+Q@0.3:L2}. */
final class EventReader {
    static final Parameter<List<String>> SHORT = Parameter.texts(
            "short",
            "Short circuit",
            "Conductors that touch, with E for earth: B1:L2+L3+E, or P@0.3:L1+Q@0.3:L2 between circuits. Add ,rf=5 or ,re=10 for its own impedances.");
    static final Parameter<List<String>> OPEN = Parameter.texts(
            "open", "Open conductor", "Within a line, at a terminal or in a switch: P@0.3:L1, T1@hv:L2+L3 or CB1:L1.");
    static final Parameter<List<String>> FALLEN = Parameter.texts(
            "fallen",
            "Fallen conductor",
            "A break within a line with one end on the earth: P@0.3:L1 for that towards the from bus. Add ,end=to or ,end=both for the others.");
    static final Parameter<Double> RE = Parameter.number(
            "re", "Earth resistance", "Ω", "[0,1000000]", 0, "Between a short circuit's common point and earth.");
    static final Parameter<Double> XE = Parameter.number(
            "xe", "Earth reactance", "Ω", "[0,1000000]", 0, "Between a short circuit's common point and earth.");

    private static final List<Parameter<Double>> IMPEDANCES = List.of(FaultSettings.RF, FaultSettings.XF, RE, XE);
    private static final String END = "end";

    /** A place, which may hold any character, and its conductors. */
    private static final Pattern PART = Pattern.compile(
            "(.+?)\\s*:\\s*((?:L[123]|E)(?:\\s*\\+\\s*(?:L[123]|E)(?=\\s*(?:\\+|$)))*)\\s*(?:\\+\\s*(?=.)|$)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern OPTION =
            Pattern.compile("\\s*,\\s*([a-z]+)\\s*=\\s*([^,:=]*?)\\s*$", Pattern.CASE_INSENSITIVE);

    private final Request request;
    private final Assets assets;

    /** One text, taken apart. */
    private record Written(List<Conductor> conductors, boolean hasEarth, Map<String, String> options) {}

    /** Makes the events of one text. */
    @FunctionalInterface
    private interface Reading {
        List<? extends FaultEvent> of(String text) throws DataException;
    }

    private EventReader(Request request) {
        this.request = request;
        assets = new Assets(request.network());
    }

    /** The short circuits, then the fallen conductors, then the open ones. Adds an error for each text that cannot be read. */
    static List<FaultEvent> events(Request request, Findings findings) {
        var reader = new EventReader(request);
        List<FaultEvent> events = new ArrayList<>();
        reader.read(SHORT, reader::shortCircuit, events, findings);
        reader.read(FALLEN, reader::fallen, events, findings);
        reader.read(OPEN, reader::open, events, findings);
        if (texts(request).isEmpty()) {
            findings.add(
                    Severity.ERROR,
                    "no fault is named; give one or more with --short, --open or --fallen, such as --short B1:L1+E");
        }
        return events;
    }

    /** The events as the user wrote them. */
    static List<String> texts(Request request) {
        return Stream.of(
                        request.get(SHORT).stream().distinct(),
                        request.get(FALLEN).stream().distinct().map(text -> text + " fallen"),
                        request.get(OPEN).stream().distinct().map(text -> text + " open"))
                .flatMap(Function.identity())
                .toList();
    }

    private void read(Parameter<List<String>> setting, Reading reading, List<FaultEvent> events, Findings findings) {
        for (String text : new LinkedHashSet<>(request.get(setting))) {
            try {
                events.addAll(reading.of(text));
            } catch (DataException | SettingException e) {
                findings.add(Severity.ERROR, setting.id() + " '" + text + "': " + e.getMessage());
            }
        }
    }

    private List<Contact> shortCircuit(String text) throws DataException {
        Written written = parse(text, false, Set.of("rf", "xf", "re", "xe"));
        if (written.conductors().size() < (written.hasEarth() ? 1 : 2)) {
            throw new DataException("it needs two conductors, or one and E for earth");
        }
        if (!written.hasEarth()
                && (written.options().containsKey("re") || written.options().containsKey("xe"))) {
            throw new DataException("it has an impedance to earth, but no E");
        }
        return List.of(contact(written.conductors(), written.hasEarth(), written));
    }

    private List<Break> open(String text) throws DataException {
        Written written = parse(text, true, Set.of());
        if (written.hasEarth()) {
            throw new DataException("only L1, L2 and L3 can be open");
        }
        return written.conductors().stream().map(Break::new).toList();
    }

    private List<FaultEvent> fallen(String text) throws DataException {
        Written written = parse(text, false, Set.of("rf", "xf", "re", "xe", END));
        String end = Parameter.choice(END, "", List.of("from", "to", "both"), "")
                .parse(Stream.ofNullable(written.options().get(END)).toList());
        List<FaultEvent> events = new ArrayList<>();
        for (Conductor conductor : written.conductors()) {
            if (!conductor.place().isOnLine() || conductor.place().position() % 1 == 0) {
                throw new DataException("it must lie within a line, as in LINE@0.3:L1");
            }
            for (boolean isBeyond : end.equals("both") ? List.of(false, true) : List.of(end.equals("to"))) {
                events.add(
                        contact(List.of(new Conductor(conductor.place(), conductor.line(), isBeyond)), true, written));
            }
            events.add(new Break(conductor));
        }
        if (events.isEmpty()) {
            throw new DataException("it needs a conductor, L1, L2 or L3");
        }
        return events;
    }

    private Contact contact(List<Conductor> conductors, boolean isEarthed, Written written) {
        double[] ohm = IMPEDANCES.stream()
                .mapToDouble(setting -> written.options().containsKey(setting.id())
                        ? setting.parse(List.of(written.options().get(setting.id())))
                        : request.get(setting))
                .toArray();
        return new Contact(
                conductors,
                Impedance.ofOhm(ohm[0], ohm[1]),
                isEarthed ? Impedance.ofOhm(ohm[2], ohm[3]) : Impedance.OPEN);
    }

    private Written parse(String text, boolean isBreak, Set<String> allowed) throws DataException {
        Map<String, String> options = new HashMap<>();
        String rest = text.strip();
        for (Matcher option = OPTION.matcher(rest); option.find(); option = OPTION.matcher(rest)) {
            String name = option.group(1).toLowerCase(Locale.ROOT);
            if (!allowed.contains(name) || options.containsKey(name)) {
                throw new DataException(name + (allowed.contains(name) ? " is given twice" : " has no meaning here"));
            }
            options.put(name, option.group(2));
            rest = rest.substring(0, option.start());
        }
        List<Conductor> conductors = new ArrayList<>();
        boolean hasEarth = false;
        Matcher part = PART.matcher(rest);
        do {
            if (!part.lookingAt()) {
                throw new DataException(
                        "write a place, a colon and its conductors, such as B1:L2+L3; the conductors are L1, L2, L3 and E");
            }
            Location place = isBreak ? placeOfBreak(part.group(1)) : placeOfContact(part.group(1));
            for (String name : part.group(2).toUpperCase(Locale.ROOT).split("\\s*\\+\\s*")) {
                hasEarth |= name.equals("E");
                if (!name.equals("E")) {
                    var conductor = new Conductor(place, name.charAt(1) - '0');
                    if (conductors.contains(conductor)) {
                        throw new DataException(name + " of " + part.group(1) + " is named twice");
                    }
                    conductors.add(conductor);
                }
            }
            part.region(part.end(), rest.length());
        } while (part.regionStart() < rest.length());
        return new Written(conductors, hasEarth, options);
    }

    private Location placeOfContact(String text) throws DataException {
        var problems = new Findings();
        List<Location> places = Location.resolve(request.network(), List.of(text), 1, problems);
        problems.throwIfErrors();
        if (places.size() > 1) {
            throw new DataException("say where on the line, as in " + text + "@0.3");
        }
        return places.get(0);
    }

    /** An element with no terminal named is open at its first. */
    private Location placeOfBreak(String text) throws DataException {
        int at = assets.knows(text, Element.class) ? -1 : text.lastIndexOf('@');
        Element element = assets.find(at > 0 ? text.substring(0, at) : text, Element.class, "line or other element");
        if (element instanceof TractionTransformer) {
            throw new DataException(element.getId() + " is a single-phase load, whose own conductors are not modelled");
        }
        List<Terminal> terminals = Terminal.of(element.eClass());
        List<String> names = terminals.stream().map(Terminal::name).toList();
        int terminal = at > 0 ? names.indexOf(text.substring(at + 1).toLowerCase(Locale.ROOT)) : 0;
        if (terminal < 0 && element instanceof Line) {
            return placeOfContact(text);
        }
        if (terminal < 0 || names.isEmpty()) {
            throw new DataException(element.getId()
                    + (names.isEmpty() ? " has no conductors" : " has the terminals " + String.join(", ", names)));
        }
        return element instanceof Switch device ? poleOf(device, terminal) : new Location(element, terminal);
    }

    /** A pole of a bay switch is the terminal behind it. */
    private static Location poleOf(Switch device, int terminal) throws DataException {
        Element behind = device.getToElement();
        if (!Topology.isClosed(device)) {
            throw new DataException(device.getId() + " is open already; close it, and name the poles that stay open");
        }
        if (behind != null) {
            List<Terminal> terminals = Terminal.of(behind.eClass());
            return new Location(
                    behind,
                    IntStream.range(0, terminals.size())
                            .filter(port -> terminals.get(port).bus(behind) == device.getFromBus())
                            .findFirst()
                            .orElse(0));
        }
        if (DataReader.orZero(device.getROhm()) == 0 && DataReader.orZero(device.getXOhm()) == 0) {
            throw new DataException(
                    device.getId() + " joins two buses into one; give it a small impedance, as with --set "
                            + device.getId() + ".rOhm=0.0001");
        }
        return new Location(device, terminal);
    }
}
