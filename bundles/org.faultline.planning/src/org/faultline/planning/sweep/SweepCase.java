package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.circuit.Topology;
import org.faultline.engine.update.SwitchingUpdates;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.faultline.planning.Calculation;

/**
 * One state of the network.
 *
 * @param subject the scenario's name, or the id of the element or the switch
 * @param index the place of that element in the network's list
 * @param units how many equal circuits or machines the element stands for
 */
record SweepCase(Kind kind, String subject, int index, int units) {
    /** What differs from the base state. */
    enum Kind {
        BASE,
        OUTAGE,
        EARTHED_OUTAGE,
        CLOSURE,
        SCENARIO
    }

    static final SweepCase BASE = new SweepCase(Kind.BASE, "", -1, 1);

    /** Of each element in service other than a switch, a coupling, a load or a shunt. A coupled line is also earthed in a second case. */
    static List<SweepCase> outages(Network network) {
        Set<Element> coupled = new HashSet<>();
        for (Element element : network.getElements()) {
            if (element instanceof Coupling coupling && coupling.isInService()) {
                Collections.addAll(coupled, coupling.getFirstLine(), coupling.getSecondLine());
            }
        }
        List<SweepCase> cases = ofElements(
                network,
                Kind.OUTAGE,
                element -> !(element instanceof Switch || element instanceof Coupling)
                        && !Topology.isLoad(element)
                        && Assets.isInService(element));
        cases.addAll(
                ofElements(network, Kind.EARTHED_OUTAGE, line -> coupled.contains(line) && Assets.isInService(line)));
        return cases;
    }

    static List<SweepCase> closures(Network network) {
        return ofElements(network, Kind.CLOSURE, element -> element instanceof Switch device && !device.isClosed());
    }

    static SweepCase scenario(String name) {
        return new SweepCase(Kind.SCENARIO, name, -1, 1);
    }

    /** As people read it. */
    String label() {
        return switch (kind) {
            case BASE -> "base";
            case OUTAGE -> units == 1 ? subject + " out" : "one of " + subject + " out";
            case EARTHED_OUTAGE -> subject + " out and earthed";
            case CLOSURE -> subject + " closed";
            case SCENARIO -> "scenario " + subject;
        };
    }

    /** As it leads a note. */
    String occasion() {
        return kind == Kind.BASE ? "in the base state" : "with " + label();
    }

    /**
     * Does some work on a network in this state, and leaves the network as it was.
     *
     * @param findings takes what applying a scenario has to say
     */
    <T> T on(Network network, Findings findings, Calculation<Network, T> work) throws DataException {
        if (kind == Kind.BASE) {
            return work.on(network);
        }
        if (kind == Kind.SCENARIO || kind == Kind.EARTHED_OUTAGE) {
            Network changed = NetworkCopier.of(network);
            var changes = new Changes(changed, findings);
            if (kind == Kind.SCENARIO) {
                changes.applyScenario(subject);
            } else {
                changes.set(changed.getElements().get(index), "earthed", "true");
            }
            findings.throwIfErrors();
            return work.on(changed);
        }
        Element element = network.getElements().get(index);
        EStructuralFeature feature = kind == Kind.CLOSURE
                ? NetworkPackage.Literals.SWITCH__CLOSED
                : units > 1 ? unitsOf(element).orElseThrow() : NetworkPackage.Literals.ASSET__IN_SERVICE;
        Object before = element.eGet(feature);
        element.eSet(
                feature,
                units > 1 ? (Object) Integer.valueOf(units - 1) : (Object) Boolean.valueOf(kind == Kind.CLOSURE));
        try {
            return work.on(network);
        } finally {
            element.eSet(feature, before);
        }
    }

    /** The currents in the order of the method's rows, or empty if this case must be recalculated. */
    Optional<double[]> currentsKa(SwitchingUpdates updates, Network network) {
        return switch (kind) {
            case OUTAGE -> updates.afterOutage(network.getElements().get(index), 1.0 / units);
            case CLOSURE -> updates.afterClosure((Switch) network.getElements().get(index));
            default -> Optional.empty();
        };
    }

    private static List<SweepCase> ofElements(Network network, Kind kind, Predicate<Element> isWanted) {
        List<SweepCase> cases = new ArrayList<>();
        for (int index = 0; index < network.getElements().size(); index++) {
            Element element = network.getElements().get(index);
            if (element.isInService() && isWanted.test(element)) {
                cases.add(new SweepCase(
                        kind,
                        element.getId(),
                        index,
                        unitsOf(element)
                                .map(feature -> (Integer) element.eGet(feature))
                                .orElse(1)));
            }
        }
        return cases;
    }

    private static Optional<EStructuralFeature> unitsOf(Element element) {
        if (element instanceof Plant) {
            return Optional.of(NetworkPackage.Literals.PLANT__COUNT);
        }
        if (element instanceof Line) {
            return Optional.of(NetworkPackage.Literals.LINE__PARALLEL);
        }
        return element instanceof Transformer
                ? Optional.of(NetworkPackage.Literals.TRANSFORMER__PARALLEL)
                : Optional.empty();
    }
}
