package org.faultline.format.psse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Shunt;
import org.faultline.numerics.Complex;

/** The network that is being read, with what all its records share. */
final class PsseNetworkBuilder {
    static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    /** PSS/E's default for THRSHZ. */
    static final double USUAL_THRESHOLD_PU = 1e-4;

    /**
     * A bus with its record's data.
     *
     * @param type IDE: 1 for a load bus, 2 for a generator bus, 3 for a swing bus and 4 for an isolated one
     * @param hasBase whether the file gives its base voltage
     */
    record Node(Bus bus, int type, double vmPu, boolean hasBase) {
        double kv() {
            return bus.getUnKv();
        }
    }

    final Network network = FACTORY.createNetwork();
    final Findings findings;
    final FindingTally tally;
    final SeqFile seq;
    final int revision;
    final double baseMva;

    /** The reactance up to which a branch with no resistance has no impedance. */
    double thresholdPu = USUAL_THRESHOLD_PU;

    private final Map<Integer, @Nullable Node> nodes = new HashMap<>();
    private final Set<String> ids = new HashSet<>();

    PsseNetworkBuilder(RawFile raw, SeqFile seq, Findings findings, FindingTally tally) {
        this.findings = findings;
        this.tally = tally;
        this.seq = seq;
        revision = raw.revision;
        baseMva = raw.heading.positive(1, "SBASE", 100);
        if (!raw.heading.has(1)) {
            findings.add(Severity.INFO, "SBASE is not given, so 100 MVA is taken");
        }
        network.setFrequencyHz(raw.heading.base(5, "BASFRQ", 60));
        if (raw.heading.number(5, "BASFRQ", 0) == 0) {
            findings.add(Severity.WARNING, "BASFRQ is not given, so 60 Hz is taken");
        }
        network.setDescription(raw.title.isEmpty() ? null : raw.title);
        network.setTapControl(false);
    }

    void readBus(PsseRecord row, BaseVoltages guesses) {
        int number = row.integer(0, "I", 0);
        double kv = row.base(2, "BASKV", 0);
        int type = row.code(3, "IDE", 1, 1, 4);
        if (number <= 0) {
            row.refuse(0, "I", "a bus number above 0");
        } else if (nodes.containsKey(number)) {
            row.error("bus " + number + " has a record already");
        } else {
            Bus bus = addBus(Integer.toString(number), kv == 0 ? guesses.kvOf(number) : kv);
            name(bus, row.text(1));
            bus.setInService(type != 4);
            bus.setZone("area " + row.integer(4, "AREA", 1) + ", zone " + row.integer(5, "ZONE", 1));
            nodes.put(number, new Node(bus, type, row.base(7, "VM", 1), kv != 0));
            if (kv == 0) {
                findings.warning(bus, "unKv", guesses.explain(number));
            }
            if (type == 3 && row.number(8, "VA", 0) != 0) {
                findings.info(bus, "", "is a swing bus whose angle is not 0; the load flow gives angles from 0 there");
            }
        }
    }

    /** The bus that a field names. After an error it is a stand-in, so that the rest of the record can be checked. */
    Node node(PsseRecord row, int index, String name) {
        Node node = nodes.get(row.busNumber(index, name));
        if (node != null) {
            return node;
        }
        row.refuse(index, name, "the number of a bus in the bus data");
        Bus standIn = FACTORY.createBus();
        standIn.setId(row.text(index));
        standIn.setUnKv(BaseVoltages.FALLBACK_KV);
        return new Node(standIn, 1, 1, true);
    }

    /** The id of a record's element: its kind, its buses as the record orders them, and its identifier. */
    String id(String kind, PsseRecord row, String label, Node... ends) {
        String id =
                kind + Stream.of(ends).map(end -> "-" + end.bus().getId()).collect(Collectors.joining()) + "-" + label;
        if (!ids.add(id)) {
            row.error(id + " has a record already");
        }
        return id;
    }

    Bus addBus(String id, double kv) {
        Bus bus = FACTORY.createBus();
        bus.setId(id);
        bus.setUnKv(kv);
        network.getBuses().add(bus);
        return bus;
    }

    <T extends Element> T add(T element, String id, boolean inService) {
        element.setId(id);
        element.setInService(inService);
        network.getElements().add(element);
        return element;
    }

    <T extends Injection> T add(T injection, String id, boolean inService, Bus bus) {
        injection.setBus(bus);
        return add(injection, id, inService);
    }

    <T extends Branch> T add(T branch, String id, boolean inService, Bus from, Bus to) {
        branch.setFromBus(from);
        branch.setToBus(to);
        return add(branch, id, inService);
    }

    /** @param mva G + jB at the base voltage, so a capacitor's is positive */
    void addShunt(String id, boolean inService, Bus bus, Complex mva) {
        Shunt shunt = add(FACTORY.createShunt(), id, inService, bus);
        shunt.setPMw(mva.re());
        shunt.setQMvar(0 - mva.im());
    }

    /** A shunt that is part of a branch or a transformer, unless it is nothing. */
    void addPart(String id, boolean inService, Bus bus, Complex mva) {
        if (mva.abs() != 0) {
            addShunt(id, inService, bus, mva);
            tally.note(
                    "line-end shunts and magnetising admittances are shunts of their own, to be switched with their branch",
                    id);
        }
    }

    double baseOhm(double kv) {
        return kv * kv / baseMva;
    }

    static void name(Asset asset, String name) {
        asset.setName(name.isEmpty() ? null : name);
    }
}
