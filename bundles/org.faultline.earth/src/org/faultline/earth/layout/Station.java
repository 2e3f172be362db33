package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.conductor.Chain;
import org.faultline.earth.conductor.Corridor;
import org.faultline.earth.conductor.Inputs;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.earth.earthing.SourceEarthing;
import org.faultline.earth.earthing.StarPoint;
import org.faultline.earth.earthing.StationEarthing;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/**
 * Buses on one earth grid, with all that enters it. One that has only lines and switches and no grid is a junction: a
 * tower or a cable joint.
 */
public final class Station {
    private static final Formula CHAIN = new Formula("", "S", "6.2, (17)", "1/{Z_P Ω}");

    private final List<Bus> buses;
    private final List<End> ends;
    private final List<End> corridorEnds;
    private final List<StationInlet> inlets;
    private final Findings findings;
    private final Bus head;
    private final boolean isJunction;
    private final double gridOhm;
    private final Complex otherSiemens;

    /** @param findings those of its lines */
    Station(Site site, List<End> ends, Findings findings) {
        this.ends = ends;
        inlets = new ArrayList<>(ends);
        this.findings = findings;
        Set<Corridor> seen = new HashSet<>();
        corridorEnds = ends.stream().filter(end -> seen.add(end.corridor())).toList();
        buses = site.buses();
        head = site.head();
        isJunction = !site.hasGrid() && site.plant().isEmpty();
        gridOhm = isJunction ? footingOhm() : agreed("gridOhm");
        if (!isJunction && !site.hasGrid()) {
            inputs(head).missing("gridOhm", "");
        }
        otherSiemens = readOtherSiemens();
        site.inner().forEach(this::reportInner);
        site.plant().forEach(this::readPlant);
    }

    static StationEarthing dataOf(Bus bus) {
        return Inputs.attached(
                bus.getAttachments(), StationEarthing.class, EarthingFactory.eINSTANCE::createStationEarthing);
    }

    /** The bus that has the grid's data, or else the first. */
    public Bus head() {
        return head;
    }

    public List<Bus> buses() {
        return buses;
    }

    public List<End> ends() {
        return ends;
    }

    /** One end for each corridor, so that two circuits on the same towers count once. */
    public List<End> corridorEnds() {
        return corridorEnds;
    }

    /** The ends in one end's corridor, itself among them. */
    public Stream<End> circuitsBeside(End end) {
        return ends.stream().filter(other -> other.corridor() == end.corridor());
    }

    /** Its lines, and then its remote sources. */
    public List<StationInlet> inlets() {
        return inlets;
    }

    /** What is missing or wrong in its data and those of its lines. */
    public Findings findings() {
        return findings;
    }

    public boolean isJunction() {
        return isJunction;
    }

    /** R_E. For a junction, the highest footing resistance of its lines, or infinity if none has towers. */
    public double gridOhm() {
        return gridOhm;
    }

    /** The admittance of the grid and of the other earthed conductors, without the lines. */
    public Complex ownSiemens(Trace trace) {
        trace.given(
                isJunction ? "1/R_T" : "1/R_E",
                1 / gridOhm,
                "S",
                isJunction ? "a junction: the highest footing resistance of its lines" : "the grid");
        if (otherSiemens.abs() > 0) {
            trace.given("1/Z_U", otherSiemens, "S", "other earthed conductors");
        }
        return otherSiemens.plus(Complex.real(1 / gridOhm));
    }

    /** The divisor of IEC 60909-3, (17), or without one corridor, of (29). Sheaths under a jacket do not count (8.2). */
    public Complex siemens(@Nullable Corridor without, Trace trace) {
        Complex sum = ownSiemens(trace);
        for (End end : corridorEnds) {
            Chain chain = end.corridor().chain();
            if (chain != null && end.corridor() != without) {
                sum = sum.plus(trace.step(
                        trace.isOn() ? CHAIN.named("Y of " + end.line().getId()) : CHAIN,
                        chain.ohm().inverse(),
                        chain.ohm()));
            }
        }
        return sum;
    }

    private double footingOhm() {
        return ends.stream()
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
    private void reportInner(Branch branch) {
        String message = "has both ends in the station of " + head.getId()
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

    private Inputs inputs(Bus bus) {
        return new Inputs(bus, dataOf(bus), findings, Trace.NONE);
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
        SourceEarthing values = Inputs.attached(
                source.getAttachments(), SourceEarthing.class, EarthingFactory.eINSTANCE::createSourceEarthing);
        var inputs = new Inputs(source, values, findings, Trace.NONE);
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
