package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.Data;
import org.faultline.circuit.Islands;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.set.FaultRules;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The rules of IEC 60909-0 for any set of faults: an equivalent voltage source at each of their places, and no load. */
public final class IecRuledNetwork implements RuledNetwork {
    private final IecStudy study;
    private final IecCase context;
    private final PhaseShifts shifts;

    private IecRuledNetwork(IecStudy study, Findings findings) {
        this.study = study;
        context = study.context();
        shifts = PhaseShifts.of(context.topology(), study.options().allSequences() ? findings : new Findings());
    }

    public static FaultRules.Prepared prepare(
            Request request, IecOptions options, FaultRules.Scope scope, Findings findings) {
        var study = new IecStudy(request, options, scope.places(), scope.corrected(), findings);
        return () -> {
            findings.throwIfErrors();
            return new IecRuledNetwork(study, findings);
        };
    }

    @Override
    public Topology topology() {
        return context.topology();
    }

    @Override
    public ZeroSequence zero() {
        return context.zero();
    }

    @Override
    public SequenceNetworks networks(FaultSite first, FaultType like) {
        return study.sources(like).networks(study.site(first));
    }

    @Override
    public int lag(int node, int behind) {
        return shifts.lag(node, behind);
    }

    /** Those of the first kind of fault that it was prepared for, but for what concerns only the peak or the earthing. */
    @Override
    public Notes notesAt(FaultSite site) {
        IecFault fault = study.fault(study.site(site), study.options().faults().get(0), Trace.NONE);
        return fault.notes().doubts().stream()
                .filter(doubt -> doubt.affects(Quantity.INITIAL) && doubt != NoCurrent.NO_EARTHED_NEUTRAL)
                .map(Notes::of)
                .reduce(Notes.NONE, Notes::with);
    }

    @Override
    public boolean carriesLoad() {
        return false;
    }

    /** Each place has its own c·U_n/√3, and so has the rest of its voltage level. Other nodes follow their island's first place by the rated ratios. */
    @Override
    public NetworkState before(List<FaultSite> sites) {
        Islands islands = study.sources(FaultType.K3).islands();
        Map<Integer, Phasors> columns = new HashMap<>();
        ToDoubleFunction<FaultSite> sourceKv =
                site -> study.site(site).sourceKv(context.equipment().conditions(), Trace.NONE);
        return NetworkState.balanced(
                node -> {
                    List<FaultSite> near = sites.stream()
                            .filter(site -> islands.of(site.node()) == islands.of(node))
                            .toList();
                    if (near.isEmpty()) {
                        return Complex.ZERO;
                    }
                    FaultSite first = near.get(0);
                    return near.stream()
                            .filter(site -> site.node() == node)
                            .findFirst()
                            .or(() -> near.stream()
                                    .filter(site -> site.unKv() != first.unKv()
                                            && site.unKv() == topology().unKv(node))
                                    .findFirst())
                            .map(site -> Complex.real(sourceKv.applyAsDouble(site)))
                            .orElseGet(() -> {
                                Phasors levels = columns.computeIfAbsent(
                                        first.node(), held -> context.noLoadNetwork(List.of(held))
                                                .column(held));
                                return levels.get(node)
                                        .over(levels.get(first.node()))
                                        .times(sourceKv.applyAsDouble(first));
                            });
                },
                (placement, port) -> Complex.ZERO);
    }

    /** The full converters, each in phase with the current of the first place in its island. */
    @Override
    public Map<Placement, Complex> fixedKa(SolvedNetwork positive, List<FaultSite> sites, FaultType like) {
        Map<Placement, Complex> fedKa = new LinkedHashMap<>();
        SourceGroup group = study.group(like);
        for (FaultSite site : group.sources().converters().isEmpty() ? List.<FaultSite>of() : sites) {
            group.converterSums()
                    .inPhase(positive.column(site.node()), site.node(), like, 0)
                    .forEach((converter, ka) -> {
                        if (positive.islands().isEarthed(converter.node(0))) {
                            fedKa.putIfAbsent(converter, ka);
                        }
                    });
        }
        return fedKa;
    }

    @Override
    public List<ConverterIteration.Converter> converters() {
        return List.of();
    }

    @Override
    public void explain(Placement element, FaultSite first, boolean inZeroSequence, Data data) {
        context.equipment().explain(element, study.site(first).inside(), true, inZeroSequence, data);
    }

    @Override
    public String title() {
        return "IEC 60909-0, " + (study.options().maximum() ? "maximum" : "minimum") + ", with no load";
    }
}
