package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Islands;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.PhaseShifts;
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
import org.faultline.engine.set.FaultRules;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.iec60909.equipment.PowerStationUnit;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The rules of IEC 60909-0 for any set of faults: an equivalent voltage source at each of their places, and no load. */
public final class IecRuledNetwork implements RuledNetwork {
    private final IecStudy study;
    private final IecCase context;
    private final PhaseShifts shifts;
    private final Map<FaultSite, Notes> notes = new HashMap<>();
    private final Map<FaultType, FixedCurrents> converters = new HashMap<>();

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
        return notes.computeIfAbsent(site, key -> {
            IecFault fault =
                    study.fault(study.site(site), study.options().faults().get(0), Trace.NONE);
            // The currents of a set of faults are fixed, even where a single fault's are cut back.
            return fault.notes().doubts().stream()
                    .filter(doubt -> doubt.affects(Quantity.INITIAL) && doubt != NoCurrent.NO_EARTHED_NEUTRAL)
                    .map(Notes::of)
                    .reduce(
                            fault.limitsConverters() ? Notes.of(IecDoubts.CONVERTER_VOLTAGE.about()) : Notes.NONE,
                            Notes::with);
        });
    }

    @Override
    public Notes notesOn(List<FaultSite> sites) {
        List<String> units = new ArrayList<>();
        for (FaultSite site : sites) {
            PowerStationUnit.Inside inside = study.site(site).inside();
            units.add(inside == null ? "" : inside.unit().name());
        }
        return Set.copyOf(units).size() < 2
                ? Notes.NONE
                : Notes.of(IecDoubts.PARTLY_INSIDE_UNIT.about(
                        units.stream()
                                .filter(unit -> !unit.isEmpty())
                                .distinct()
                                .toList(),
                        ""));
    }

    @Override
    public boolean carriesLoad() {
        return false;
    }

    /** Each place has its own c·U_n/√3, and so has the rest of its voltage level. Other nodes follow their island's first place by the rated ratios. */
    @Override
    public NetworkState before(SolvedNetwork positive, List<FaultSite> sites) {
        Islands islands = positive.islands();
        Map<Integer, IntFunction<Complex>> ratios = new HashMap<>();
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
                            .orElseGet(() -> ratios.computeIfAbsent(first.node(), positive::noLoadRatios)
                                    .apply(node)
                                    .times(sourceKv.applyAsDouble(first)));
                },
                (placement, port) -> Complex.ZERO);
    }

    @Override
    public FixedCurrents fixedCurrents(FaultType like) {
        return converters.computeIfAbsent(like, key -> {
            Map<Placement, Double> sizesKa = new LinkedHashMap<>();
            study.sources(like)
                    .converters()
                    .forEach(source -> sizesKa.put(source.placement(), source.currentKa(like, context.data())));
            return new FixedCurrents(sizesKa);
        });
    }

    @Override
    public List<ConverterIteration.Converter> converters() {
        return List.of();
    }

    @Override
    public void explain(Placement element, FaultSite first, boolean inZeroSequence, DataReader data) {
        context.equipment().explain(element, study.site(first).inside(), true, inZeroSequence, data);
    }

    @Override
    public String title() {
        return "IEC 60909-0, " + (study.options().maximum() ? "maximum" : "minimum") + ", with no load";
    }
}
