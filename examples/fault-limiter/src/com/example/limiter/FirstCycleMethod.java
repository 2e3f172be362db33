package com.example.limiter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.faultline.engine.FaultEvent.Contact;
import org.faultline.engine.FaultNetwork;
import org.faultline.engine.FaultNetwork.Option;
import org.faultline.engine.FaultSolution;
import org.faultline.engine.LineValues;
import org.faultline.engine.NetworkRules;
import org.faultline.engine.Phasor;
import org.faultline.engine.Sequence;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Explanation;
import org.faultline.study.Formula;
import org.faultline.study.Impedance;
import org.faultline.study.Location;
import org.faultline.study.Method;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** First-cycle and interrupting currents with the worst limiter failed. Its factors are its own, and follow no standard. */
public final class FirstCycleMethod implements Method {
    private static final TableType BUSES = new TableType("buses", "The highest currents with any one limiter failed.");
    private static final Parameter<String> FAULT =
            Parameter.choice("fault", "Fault", List.of("k3", "k2", "k2e", "k1"), "The kind of fault.");
    private static final Parameter<Double> VOLTAGE =
            Parameter.number("pre-fault", "Voltage", "p.u.", "[0.8,1.2]", 1, "Before the fault.");
    private static final Parameter<Double> SYNCHRONOUS = Parameter.number(
            "synchronous-factor", "Synchronous motors", "", "[1,)", 1.5, "On their impedance when contacts part.");
    private static final Parameter<Double> INDUCTION = Parameter.number(
            "induction-factor", "Induction motors", "", "[1,)", 1.5, "On their impedance when contacts part.");
    private static final Parameter<Double> PARTING =
            Parameter.number("parting-time", "Parting time", "ms", "[0,)", 50, "Below 30 ms, motors have not decayed.");
    private static final Parameter<Double> CREST = Parameter.number(
            "crest-factor", "Crest factor", "", "[1.5,3]", 2.7, "The crest over the first-cycle current.");

    private static final Formula CREST_KA =
            new Formula("I_crest", "kA", "the setting crest-factor", "{k}·{I_first kA}");
    private static final Doubt.Kind HIGH_RATIO = new Doubt.Kind(
            "crest-factor-low", Direction.MAY_BE_LOW, Set.of(Quantity.PEAK), "X/R asks for a crest factor of {detail}");

    private static final NetworkRules NORMAL =
            (limiter, sequence, usual) -> Impedance.ofOhm(usual.rOhm(), usual.xOhm() / Limiters.gain(limiter));

    /** The values of one state of the limiters, or the highest of several. */
    private record Worst(double ka, double earthKa, double crestFactor, String failed, Notes notes) {
        static Worst of(FaultNetwork network, String failed, Location place, String kind, Trace trace) {
            FaultSolution solution = network.solve(Contact.of(place, kind));
            String state = failed.isEmpty() ? "with no limiter failed" : "with " + failed + " failed";
            trace.given("Z(1)", network.impedance(place, Sequence.POSITIVE), "Ω", state);
            LineValues ka = solution.faultKa(place);
            // The current lags by the angle of the fault's loop, and its offset decays for half a cycle.
            Phasor lagging = ka.sequence(Sequence.POSITIVE);
            double factor = Math.sqrt(2) * (1 + Math.exp(-Math.PI * Math.abs(lagging.re() / lagging.im())));
            return new Worst(
                    trace.given("I", ka.largest(), "kA", state),
                    kind.equals("k1") || kind.equals("k2e")
                            ? 3 * ka.sequence(Sequence.ZERO).abs()
                            : 0,
                    ka.largest() > 1e-6 ? factor : 0,
                    failed,
                    solution.notes());
        }

        Worst or(Worst other) {
            return new Worst(
                    Math.max(ka, other.ka),
                    Math.max(earthKa, other.earthKa),
                    Math.max(crestFactor, other.crestFactor),
                    other.ka > ka * (1 + 1e-9) ? other.failed : failed,
                    notes.with(other.notes));
        }
    }

    private record Row(Location place, Worst first, double crestKa, double partingKa, Notes notes) {}

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.AT, FAULT, VOLTAGE, SYNCHRONOUS, INDUCTION, PARTING, CREST);
    }

    @Override
    public List<TableType> tables() {
        return List.of(BUSES);
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        try {
            plain(request, Location.resolve(request.network(), request.get(Parameter.AT), 10, findings), findings);
        } catch (DataException e) {
            // The findings have it all.
        }
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        Table table = Table.of(
                        BUSES,
                        "First-cycle and interrupting currents, " + request.get(FAULT),
                        rows(request, findings, place -> Trace.NONE))
                .text(Column.ID, row -> row.place().id())
                .number(Column.of("first_ka", "First cycle", "kA"), row -> row.first()
                        .ka())
                .number(Column.of("crest_ka", "Crest", "kA"), Row::crestKa)
                .number(Column.of("parting_ka", "Interrupting", "kA"), Row::partingKa)
                .number(Column.detail("earth_ka", "To earth", "kA"), row -> row.first()
                        .earthKa())
                .text(Column.of("failed", "Failed limiter", ""), row -> row.first()
                        .failed())
                .notes(Row::notes)
                .build();
        return new Result(List.of(table), findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        Map<Location, Trace> traces = new HashMap<>();
        List<Derivation> derivations =
                rows(request, findings, place -> traces.computeIfAbsent(place, key -> new Trace())).stream()
                        .map(row -> traces.get(row.place())
                                .derivation(request.get(FAULT) + " at "
                                        + row.place().id()))
                        .toList();
        return new Explanation(derivations, findings.list());
    }

    private static FaultNetwork plain(Request request, List<Location> places, Findings findings) throws DataException {
        for (Branch limiter : Limiters.inService(request.network())) {
            if (Limiters.triggerKa(limiter) == null) {
                findings.error(limiter, "triggerKa", "is missing; the method first-cycle needs it");
            }
        }
        return request.get(FAULT).equals("k3")
                ? FaultNetwork.of("iec60909", request, places, findings, Option.UNCORRECTED)
                : FaultNetwork.of("iec60909", request, places, findings, Option.UNCORRECTED, Option.UNBALANCED);
    }

    private static List<Row> rows(Request request, Findings findings, Function<Location, Trace> traces)
            throws DataException {
        List<Location> places = Location.resolve(request.network(), request.get(Parameter.AT), 10, findings);
        FaultNetwork plain = plain(request, places, findings);
        List<Branch> limiters = Limiters.inService(request.network());
        var early = new FirstCycleRules(plain, request.get(VOLTAGE), 1, 1);
        var late = request.get(PARTING) < 30
                ? early
                : new FirstCycleRules(plain, request.get(VOLTAGE), request.get(SYNCHRONOUS), request.get(INDUCTION));
        FaultNetwork firstCycle = plain.with(early);
        FaultNetwork interrupting = plain.with(late);
        List<Row> rows = new ArrayList<>();
        for (Location place : places) {
            request.checkCancelled();
            Trace trace = traces.apply(place);
            trace.section("First cycle");
            trace.given("E", early.preFaultKv(place, 0), "kV", "the setting pre-fault, times U_n/√3");
            Worst first = worst(firstCycle, limiters, place, request.get(FAULT), trace);
            double crestKa = trace.step(CREST_KA, request.get(CREST) * first.ka(), request.get(CREST), first.ka());
            trace.section("Interrupting");
            trace.given("k_synchronous", late.synchronousFactor(), "", "on Z(1) of synchronous motors");
            trace.given("k_induction", late.inductionFactor(), "", "on Z(1) of induction motors");
            Worst parting = worst(interrupting, limiters, place, request.get(FAULT), trace);
            Notes notes = first.notes().with(parting.notes());
            if (first.crestFactor() > request.get(CREST)) {
                notes = notes.with(
                        HIGH_RATIO.about(List.of(), String.format(Locale.ROOT, "%.2f", first.crestFactor())));
            }
            rows.add(new Row(place, first, crestKa, parting.ka(), notes));
        }
        return rows;
    }

    /** Each limiter is tried as failed. */
    private static Worst worst(FaultNetwork network, List<Branch> limiters, Location place, String kind, Trace trace) {
        Worst worst = Worst.of(settled(network, limiters, place, kind, trace), "", place, kind, trace);
        for (Branch failed : limiters) {
            List<Branch> others =
                    limiters.stream().filter(limiter -> limiter != failed).toList();
            FaultNetwork state = settled(network.changing(List.of(failed), NORMAL), others, place, kind, Trace.NONE);
            worst = worst.or(Worst.of(state, failed.getId(), place, kind, trace));
        }
        return worst;
    }

    /** A limiter whose limited current stays below its trigger current is not relied on. */
    private static FaultNetwork settled(
            FaultNetwork network, List<Branch> limiting, Location place, String kind, Trace trace) {
        FaultSolution solution = network.solve(Contact.of(place, kind));
        List<Branch> idle = new ArrayList<>();
        List<Branch> rest = new ArrayList<>();
        for (Branch limiter : limiting) {
            double ka = trace.given(
                    "I of " + limiter.getId(), solution.currentKa(limiter, 0).largest(), "kA", "limited");
            if (trace.isOn()) {
                trace.given(
                        "U at its from bus",
                        solution.voltageKv(limiter.getFromBus()).largest(),
                        "kV",
                        "to earth");
            }
            (ka < Limiters.triggerKa(limiter) ? idle : rest).add(limiter);
        }
        return idle.isEmpty() ? network : settled(network.changing(idle, NORMAL), rest, place, kind, trace);
    }
}
