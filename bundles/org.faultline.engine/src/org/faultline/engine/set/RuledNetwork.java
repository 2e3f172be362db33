package org.faultline.engine.set;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.FixedCurrents;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.study.Notes;

/**
 * A network as one method's rules represent it. Where they depend on the fault, a set of faults counts as an ordinary one
 * that it is like, at the place of its first.
 */
public interface RuledNetwork {
    Topology topology();

    ZeroSequence zero();

    SequenceNetworks networks(FaultSite first, FaultType like);

    /** In steps of 30°, the phase shift between two nodes that the networks leave out. */
    int lag(int node, int behind);

    /** What there is to say of a fault at a site in service. A doubt that gives no value means that none can lie there. */
    Notes notesAt(FaultSite site);

    /** The doubts that come of taking the rules of the first site for all. */
    default Notes notesOn(List<FaultSite> sites) {
        return Notes.NONE;
    }

    /** Whether currents flow before the faults. */
    boolean carriesLoad();

    /** The state before some faults, which see this positive-sequence network. */
    NetworkState before(SolvedNetwork positive, List<FaultSite> sites);

    /** The currents that sources feed whatever their voltage. */
    FixedCurrents fixedCurrents(FaultType like);

    /** The sources whose current follows their voltage. */
    List<ConverterIteration.Converter> converters();

    /** Writes how an element's impedances come about. */
    void explain(Placement element, FaultSite first, boolean inZeroSequence, DataReader data);

    /** The rules in a phrase, for a title. */
    String title();
}
