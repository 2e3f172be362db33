package org.faultline.planning.headroom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.Copier;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.planning.NamedValues;
import org.faultline.planning.ParallelRuns;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Location;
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

    /**
     * The headroom of one bus.
     *
     * @param mva NaN if there is none to give
     * @param binding with empty texts if nothing binds
     */
    record Row(Bus bus, double mva, PlantTrial.Check binding, String fault, double basePercent, String note) {}

    /** Something that is done with the duty method's request. */
    @FunctionalInterface
    private interface Work<T> {
        T on(Request request) throws DataException;
    }

    private static final PlantTrial.Check NOTHING = new PlantTrial.Check("", "");

    private final Request request;
    private final Calculator duty = Calculator.named("duty");
    private final PlantType type;
    private final Table baseTable;
    private final PlantTrial base;
    private final HeadroomSearch search;
    private final List<Bus> buses = new ArrayList<>();
    private final Set<String> unsupplied;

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
        search = new HeadroomSearch(base);
        unsupplied = findUnsupplied();
        checkPlant(findings);
    }

    /** Those of the duty method, but for the places that it assesses and the loading from which it warns. */
    static List<Parameter<?>> passedOn() {
        return Calculator.named("duty").parameters().stream()
                .filter(parameter ->
                        parameter != Parameter.AT && !parameter.id().equals("warning"))
                .toList();
    }

    static Request dutyRequest(Request request, Network network) {
        Map<String, List<String>> settings = new LinkedHashMap<>(request.settings());
        settings.keySet().retainAll(passedOn().stream().map(Parameter::id).toList());
        return NamedValues.applied(settings, request.nested(network)).with(Request.TABLE, "checks");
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
        return with(
                        row.bus(),
                        row.mva(),
                        Copier.of(request.network()),
                        inner -> duty.explain(
                                inner.with(Parameter.AT.id(), row.binding().asset())))
                .derivations();
    }

    /** Gives every bus a limit and asks which have no current, so that no data are needed beyond those of the chosen currents. */
    private Set<String> findUnsupplied() throws DataException {
        Network copy = Copier.of(request.network());
        copy.getBuses().forEach(bus -> bus.setLimitK3Ka(1.0));
        Table checks = duty.run(dutyRequest(request, copy)
                        .with("fault", "k3")
                        .with(Parameter.AT.id(), buses.stream().map(Bus::getId).toArray(String[]::new)))
                .table();
        return IntStream.range(0, checks.rowCount())
                .filter(row ->
                        checks.text(row, "check").equals("limit-k3") && Double.isNaN(checks.number(row, "duty_ka")))
                .mapToObj(row -> checks.text(row, "id"))
                .collect(Collectors.toSet());
    }

    /** What the plant lacks is an error of the request, and not a limit of each bus. */
    private void checkPlant(Findings findings) throws DataException {
        for (Bus bus : buses.stream()
                .filter(each -> !unsupplied.contains(each.getId()))
                .limit(1)
                .toList()) {
            double mva = firstMva(bus) / 100;
            Result result = with(bus, mva, Copier.of(request.network()), duty::run);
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
        if (unsupplied.contains(bus.getId())) {
            return new Row(
                    bus, Double.NaN, NOTHING, "", Double.NaN, bus.isInService() ? "not supplied" : "out of service");
        }
        HeadroomSearch.Bounds bounds = search.run(firstMva(bus), request.get(MOST), mva -> {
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
        });
        PlantTrial beyond = bounds.beyond();
        if (beyond == null) {
            return new Row(
                    bus,
                    Double.NaN,
                    NOTHING,
                    "",
                    Double.NaN,
                    "nothing binds up to " + Numbers.exact(request.get(MOST)) + " MVA" + unrated(bus, "; "));
        }
        double mva = bounds.within().mva();
        return search.binding(beyond)
                .map(check -> new Row(
                        bus,
                        mva,
                        check,
                        beyond.loadings().get(check).fault(),
                        base.percent(check),
                        search.isExceededAlready(check)
                                ? "adds to a duty that is above its rating or limit already"
                                : unrated(bus, "")))
                .orElseGet(() -> new Row(
                        bus,
                        mva,
                        NOTHING,
                        "",
                        Double.NaN,
                        "no rating binds, but larger plant cannot be calculated: " + beyond.failure()));
    }

    private String unrated(Bus bus, String lead) {
        return base.loadings().keySet().stream().anyMatch(check -> check.asset().equals(bus.getId()))
                ? ""
                : lead + "the bus has no rating or limit of its own";
    }

    private <T> T with(Bus bus, double mva, Network copy, Work<T> work) throws DataException {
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
