package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.earth.earthing.SourceEarthing;
import org.faultline.earth.earthing.StarPoint;
import org.faultline.earth.earthing.StationEarthing;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/**
 * Gathers the buses that share an earth grid, and reads their earthing data when these are first needed.
 *
 * @param elements those in service or earthed that have a terminal in it or pass it, but for switches
 */
record StationReader(List<Bus> buses, List<Element> elements, List<StationInlet> inlets, Findings findings) {
    StationReader() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new Findings());
    }

    static StationEarthing dataOf(Bus bus) {
        return EarthingInputs.attached(
                bus.getAttachments(), StationEarthing.class, EarthingFactory.eINSTANCE::createStationEarthing);
    }

    Bus head() {
        return buses.stream()
                .filter(bus -> dataOf(bus).getGridOhm() != null)
                .findFirst()
                .orElse(buses.get(0));
    }

    boolean hasGrid() {
        return dataOf(head()).getGridOhm() != null;
    }

    boolean hasPlant() {
        return !elements.stream().allMatch(Line.class::isInstance);
    }

    Station read(EarthingLayout layout) {
        List<LineEnd> ends = new ArrayList<>();
        for (Element element : elements) {
            if (element instanceof Line line && layout.isOutside(line)) {
                for (LineEnd from : layout.sections(line, findings)) {
                    Stream.of(from, from.opposite())
                            .filter(end -> buses.contains(end.bus()))
                            .forEach(ends::add);
                }
            }
        }
        inlets.addAll(ends);
        boolean isJunction = !hasGrid() && !hasPlant();
        double gridOhm = isJunction ? footingOhm(ends) : agreed("gridOhm");
        if (!isJunction && !hasGrid()) {
            inputs(head()).missing("gridOhm", "");
        }
        Complex otherSiemens = readOtherSiemens();
        elements.stream().filter(layout::isInner).forEach(this::reportInner);
        elements.forEach(this::readPlant);
        Set<Corridor> seen = new HashSet<>();
        List<LineEnd> corridorEnds =
                ends.stream().filter(end -> seen.add(end.corridor())).toList();
        return new Station(head(), buses, ends, corridorEnds, inlets, findings, isJunction, gridOhm, otherSiemens);
    }

    /** That of the tower, if a row of them passes; else the highest of the lines'. */
    private static double footingOhm(List<LineEnd> ends) {
        OptionalDouble passing = ends.stream()
                .mapToDouble(end -> end.corridor().endFootingsOhm()[end.side()])
                .filter(Double::isFinite)
                .max();
        return passing.isPresent()
                ? passing.getAsDouble()
                : ends.stream()
                        .map(end -> Corridor.dataOf(end.corridor().line()))
                        .filter(data -> data.getFootingOhm() != null)
                        .mapToDouble(LineEarthing::getFootingOhm)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** 1/Z_U, or 0 if there are no other earthed conductors. */
    private Complex readOtherSiemens() {
        List<Bus> withResistance = givers("otherEarthROhm");
        List<Bus> withReactance = givers("otherEarthXOhm");
        if (withResistance.isEmpty()) {
            withReactance.forEach(
                    bus -> inputs(bus).missing("otherEarthROhm", "give it with otherEarthXOhm, or neither"));
            return Complex.ZERO;
        }
        double xOhm = withReactance.isEmpty()
                ? inputs(withResistance.get(0)).orDefault("otherEarthXOhm", 0, "0 Ω is taken")
                : agreed("otherEarthXOhm");
        return new Complex(agreed("otherEarthROhm"), xOhm).inverse();
    }

    /** Earthing data on such a line suggest that two stations were joined by mistake. */
    private void reportInner(Element branch) {
        String message = "has both ends in the station of " + head().getId()
                + ", so its current is taken to stay in the grid; only lines part one station from another";
        if (branch instanceof Line line && Corridor.dataOf(line).getReturnPath() != ReturnPath.UNKNOWN) {
            findings.warning(branch, "", message);
        } else {
            findings.info(branch, "", message);
        }
    }

    private List<Bus> givers(String attribute) {
        return buses.stream().filter(bus -> inputs(bus).has(attribute)).toList();
    }

    /** The value that the buses give, or NaN if none does. They must not differ. */
    private double agreed(String attribute) {
        List<Bus> givers = givers(attribute);
        double value = givers.isEmpty() ? Double.NaN : inputs(givers.get(0)).required(attribute, "");
        givers.stream()
                .filter(bus -> inputs(bus).required(attribute, "") != value)
                .forEach(bus -> findings.error(
                        bus,
                        attribute,
                        "differs from that of " + givers.get(0).getId()
                                + ", which is in the same station; only lines part one station from another"));
        return value;
    }

    private EarthingInputs inputs(Bus bus) {
        return new EarthingInputs(bus, dataOf(bus), findings, Trace.NONE);
    }

    private void readPlant(Element element) {
        if (element instanceof Feeder feeder && feeder.isEarthed()
                || element instanceof Equivalent equivalent && equivalent.isEarthed()) {
            readSource((Injection) element);
        } else if (ContributedKind.has(element, Role.SOURCE)) {
            findings.info(element, "", "is taken to have any star point on this station's grid");
        }
    }

    private void readSource(Injection source) {
        SourceEarthing values = EarthingInputs.attached(
                source.getAttachments(), SourceEarthing.class, EarthingFactory.eINSTANCE::createSourceEarthing);
        var inputs = new EarthingInputs(source, values, findings, Trace.NONE);
        if (inputs.has("reductionDegree") && !inputs.has("reductionFactor")) {
            findings.warning(source, "reductionDegree", "is not used without reductionFactor");
        }
        if (values.getStarPoint() == StarPoint.UNKNOWN) {
            inputs.missing("starPoint", "give local if its star point is on this station's grid, or remote");
        } else if (values.getStarPoint() == StarPoint.LOCAL) {
            if (inputs.has("reductionFactor")) {
                findings.error(source, "reductionFactor", "is given, but starPoint is local");
            }
        } else if (inputs.has("reductionFactor")) {
            inlets.add(new StationInlet.Remote(source, 0, inputs.givenReduction()));
        } else {
            findings.info(source, "reductionFactor", "is not given, so all its earth current returns through the soil");
            inlets.add(new StationInlet.Remote(source, 0, Complex.ONE));
        }
    }
}
