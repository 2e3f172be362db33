package org.faultline.planning.headroom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.planning.Calculation;
import org.faultline.planning.DoubtTally;
import org.faultline.planning.ParallelRuns;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Doubt;
import org.faultline.study.Explanation;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** Tries plant at the buses of one request against the duty method. */
final class ConnectionStudy {
    static final Parameter<Double> MOST =
            Parameter.number("most", "Largest size", "MVA", "(0,1000000]", 10_000, "The search stops here.");

    /** The first trial is plant with this rated current. */
    private static final double FIRST_KA = 0.1;

    private static final Doubt.Kind BUS_NOT_RATED = new Doubt.Kind(
            "bus-not-rated", Doubt.Direction.NOT_CALCULATED, "the bus has no rating or limit of its own");
    private static final Doubt.Kind SEARCH_ENDED = new Doubt.Kind(
            "larger-plant-not-calculated",
            Doubt.Direction.NOT_CALCULATED,
            "no rating binds, but larger plant cannot be calculated: {detail}");

    /**
     * The headroom of one bus.
     *
     * @param mva NaN if there is none to give
     * @param binding with empty texts if nothing binds
     */
    record Row(
            Bus bus,
            double mva,
            PlantTrial.Check binding,
            String fault,
            String state,
            double basePercent,
            Notes notes) {
        static Row unbound(Bus bus, double mva, Notes notes) {
            return new Row(bus, mva, NOTHING, "", "", Double.NaN, notes);
        }
    }

    private static final PlantTrial.Check NOTHING = new PlantTrial.Check("", "");

    private final Request request;
    private final Calculator duty = Calculator.named("duty");
    private final PlantType type;
    private final Table baseTable;
    private final PlantTrial base;
    private final List<Bus> buses = new ArrayList<>();
    private final Map<String, Notes> unsupplied;

    /** Calculates the base state, and adds its findings. */
    ConnectionStudy(Request request, Findings findings) throws DataException {
        this.request = request;
        for (Location location : Location.resolve(request.network(), request.get(Parameter.AT), 1, findings)) {
            if (location.asset() instanceof Bus bus) {
                buses.add(bus);
            } else {
                findings.error(location.asset(), "", "is a line; plant connects at a bus");
            }
        }
        type = new PlantType(request, findings);
        Result result = duty.run(dutyRequest(request, request.network()));
        findings.addAll(result.findings());
        baseTable = result.table();
        base = PlantTrial.of(0, baseTable);
        if (base.loadings().isEmpty()) {
            throw new DataException(
                    "nothing in the network has a rating or a design limit that could bind; give some, or a set of limits");
        }
        unsupplied = findUnsupplied();
        checkPlant(findings);
    }

    /** Those of the duty method, but for the places that it assesses and the loading from which it warns. */
    static List<Parameter<?>> passedOn() {
        return Calculator.named("duty").parameters().stream()
                .filter(parameter ->
                        !Set.of("at", "warning", "type", "plant", "most").contains(parameter.id()))
                .toList();
    }

    static Request dutyRequest(Request request, Network network) {
        List<String> ids = passedOn().stream().map(Parameter::id).toList();
        return FaultSettings.passOn(request.settings(), ids::contains, request.nested(network))
                .with(Request.TABLE, "checks");
    }

    String title() {
        return "Connection headroom for the type " + request.get(PlantType.TYPE) + ". "
                + baseTable.title().replaceFirst(", warning from.*", "");
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        ParallelRuns.run(request, buses, (bus, copy) -> row(bus, copy.get()), (bus, row) -> rows.add(row));
        return rows;
    }

    /** The duty of the asset that binds, with the plant at its largest. */
    List<Derivation> explain(Row row) throws DataException {
        Calculation<Request, Explanation> explain = inner ->
                duty.explain(inner.with(Parameter.AT.id(), row.binding().asset()));
        return with(row.bus(), row.mva(), NetworkCopier.of(request.network()), explain)
                .derivations();
    }

    /** Gives every bus a limit and asks which have no current, so that no data are needed beyond those of the chosen currents. */
    private Map<String, Notes> findUnsupplied() throws DataException {
        Network copy = NetworkCopier.of(request.network());
        copy.getBuses().forEach(bus -> bus.setLimitK3Ka(1.0));
        Table checks = duty.run(dutyRequest(request, copy)
                        .with("fault", "k3")
                        .with(Parameter.AT.id(), buses.stream().map(Bus::getId).toArray(String[]::new)))
                .table();
        Map<String, Notes> reasons = new HashMap<>();
        for (int row = 0; row < checks.rowCount(); row++) {
            // A method with no breaking current leaves this check open at a live bus too.
            if (checks.text(row, "check").equals("limit-k3")
                    && Double.isNaN(checks.number(row, "duty_ka"))
                    && checks.notes(row).doubts().stream()
                            .noneMatch(doubt -> doubt.code().equals("quantity-not-given"))) {
                reasons.put(checks.text(row, "id"), checks.notes(row));
            }
        }
        return reasons;
    }

    /** What the plant lacks is an error of the request, and not a limit of each bus. */
    private void checkPlant(Findings findings) throws DataException {
        for (Bus bus : buses.stream()
                .filter(each -> !unsupplied.containsKey(each.getId()))
                .limit(1)
                .toList()) {
            double mva = firstMva(bus) / 100;
            Result result = with(bus, mva, NetworkCopier.of(request.network()), duty::run);
            // The duty method only warns of data that unbalanced faults lack, and goes on without those faults.
            boolean losesFaults = !base.next(mva, result.table()).failure().isEmpty();
            result.findings().stream()
                    .filter(finding -> finding.id().equals(type.id()))
                    .map(finding -> losesFaults && finding.severity() == Finding.Severity.WARNING
                            ? new Finding(Finding.Severity.ERROR, finding.id(), finding.attribute(), finding.message())
                            : finding)
                    .forEach(findings::add);
        }
        findings.throwIfErrors();
    }

    private Row row(Bus bus, Network copy) {
        if (unsupplied.containsKey(bus.getId())) {
            return Row.unbound(bus, Double.NaN, unsupplied.get(bus.getId()));
        }
        List<PlantTrial> trials = new ArrayList<>(List.of(base));
        var search = new HeadroomSearch(base);
        HeadroomSearch.Bounds bounds = search.run(firstMva(bus), request.get(MOST), mva -> {
            trials.add(trial(bus, mva, copy));
            return trials.get(trials.size() - 1);
        });
        boolean isRated = base.loadings().keySet().stream()
                .anyMatch(check -> check.asset().equals(bus.getId()));
        Notes unrated = isRated ? Notes.NONE : Notes.of(BUS_NOT_RATED.about());
        PlantTrial beyond = bounds.beyond();
        if (beyond == null) {
            Notes notes = Notes.of("nothing binds up to " + Numbers.exact(request.get(MOST)) + " MVA")
                    .with(unrated);
            return Row.unbound(bus, Double.NaN, notes.with(doubts(trials, NOTHING)));
        }
        trials.removeIf(trial -> trial.mva() > beyond.mva());
        double mva = bounds.within().mva();
        PlantTrial.Check check = search.binding(beyond).orElse(NOTHING);
        Notes doubts = doubts(trials, check);
        if (check == NOTHING) {
            return Row.unbound(
                    bus,
                    mva,
                    Notes.of(SEARCH_ENDED.about(List.of(), beyond.failure())).with(doubts));
        }
        Notes own = search.isExceededAlready(check)
                ? Notes.of("adds to a duty that is above its rating or limit already")
                : unrated;
        PlantTrial.Loading loading = beyond.loadings().get(check);
        return new Row(bus, mva, check, loading.fault(), loading.state(), base.percent(check), own.with(doubts));
    }

    private PlantTrial trial(Bus bus, double mva, Network copy) {
        try {
            return base.next(mva, with(bus, mva, copy, duty::run).table());
        } catch (DataException e) {
            return PlantTrial.failed(
                    mva,
                    e.findings().stream()
                            .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                            .map(Finding::text)
                            .collect(Collectors.joining("; ")));
        }
    }

    /** Those of the check that binds, and those by which another might bind sooner, with the largest plant first. */
    private static Notes doubts(List<PlantTrial> trials, PlantTrial.Check binding) {
        var tally = new DoubtTally();
        trials.stream()
                .sorted(Comparator.comparingDouble(trial -> -trial.mva()))
                .forEach(trial -> trial.doubts().forEach((check, doubts) -> doubts.stream()
                        .filter(doubt -> DoubtTally.isUnsafe(doubt)
                                || check.equals(binding) && doubt.direction() != Doubt.Direction.NO_CURRENT)
                        .forEach(doubt -> tally.add("at " + check.asset(), doubt, check.asset()))));
        Notes notes = tally.notes();
        return notes.doubts().stream().anyMatch(DoubtTally::isUnsafe)
                ? notes.with("so the headroom may be too high")
                : notes;
    }

    private <T> T with(Bus bus, double mva, Network copy, Calculation<Request, T> work) throws DataException {
        Plant plant = type.at(copy.getBuses().get(request.network().getBuses().indexOf(bus)), mva);
        if (mva > 0) {
            copy.getElements().add(plant);
        }
        try {
            return work.on(dutyRequest(request, copy));
        } finally {
            copy.getElements().remove(plant);
        }
    }

    private static double firstMva(Bus bus) {
        return Math.sqrt(3) * bus.getUnKv() * FIRST_KA;
    }
}
