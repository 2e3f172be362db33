package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.update.SwitchingUpdates;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Doubt;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.SettingException;
import org.faultline.study.Table;
import org.faultline.study.Verdict;
import org.faultline.study.currents.DeclaredCurrents;

/** The method that is swept, with its settings and its results in the base state. */
final class SweptMethod {
    private final Request sweep;
    private final Calculator calculator;
    private final Map<String, List<String>> settings;
    private final Table base;
    private final Column quantity;
    private final List<Quantity> quantities;
    private final boolean hasFaults;
    private final Map<String, Integer> rowOf = new HashMap<>();

    /** Calculates the base state, and adds its findings. */
    SweptMethod(Request sweep, Findings findings) throws DataException {
        this.sweep = sweep;
        calculator = SweepSettings.method(sweep);
        settings = SweepSettings.passedOn(sweep);
        Result result = calculator.run(request(sweep.network()));
        findings.addAll(result.findings());
        base = result.table();
        quantity = columnOf(SweepSettings.column(sweep));
        quantities = DeclaredCurrents.of(calculator)
                .map(declared -> declared.quantitiesIn(quantity().id()))
                .orElse(List.of());
        if (base.indexOf("id") < 0) {
            throw new DataException("the rows of " + calculator.id() + " have no ids, so they cannot be compared");
        }
        long ids = IntStream.range(0, base.rowCount())
                .mapToObj(row -> base.text(row, "id"))
                .distinct()
                .count();
        hasFaults = base.indexOf("fault") >= 0 && ids < base.rowCount();
        IntStream.range(0, base.rowCount()).forEach(row -> rowOf.put(key(base, row), row));
        if (rowOf.size() < base.rowCount()) {
            throw new DataException("the rows of " + calculator.id()
                    + " differ in more than their id and fault, so they cannot be compared");
        }
    }

    Table base() {
        return base;
    }

    Column quantity() {
        return quantity;
    }

    /** Whether a place has a row for each kind of fault. */
    boolean hasFaults() {
        return hasFaults;
    }

    /** What a row is about, such as {@code A, k1}. */
    String place(int row) {
        return row < 0 ? "" : base.text(row, "id") + (hasFaults ? ", " + base.text(row, "fault") : "");
    }

    /** Whether it gives minimum currents, for which a value that may be high is the unsafe one. */
    boolean isOfMinimum() {
        return settings.getOrDefault("case", List.of()).stream()
                .anyMatch(word -> word.strip().equalsIgnoreCase("min"));
    }

    private Request request(Network network) {
        return FaultSettings.passOn(settings, id -> true, sweep.nested(network));
    }

    /** The derivations of one row in some state of the network. */
    List<Derivation> explain(int row, Network network) throws DataException {
        Request own = request(network).with(Parameter.AT.id(), base.text(row, "id"));
        return calculator
                .explain(hasFaults ? own.with("fault", base.text(row, "fault")) : own)
                .derivations();
    }

    /** Empty unless the sweep compares initial currents at buses, and the method offers updates for its base state. */
    Optional<SwitchingUpdates> updates() {
        return calculator
                .as(SwitchingUpdates.Offer.class)
                .filter(offer -> sweep.get(SweepSettings.SOLUTION).equals("update")
                        && base.id().equals("buses")
                        && quantity().id().equals("ikss_ka"))
                .flatMap(offer -> offer.updates(request(sweep.network())));
    }

    /** Runs the method anew on a copy of the network. */
    CaseResult recalculate(SweepCase state, Network copy) {
        try {
            var findings = new Findings();
            Result result = state.on(copy, findings, network -> calculator.run(request(network)));
            findings.addAll(result.findings());
            return new CaseResult(
                    values(result.table()),
                    doubts(result.table()),
                    verdicts(result.table(), state),
                    Stream.concat(findings.list().stream(), rowsLeftOut(result.table()))
                            .toList());
        } catch (DataException e) {
            return new CaseResult(
                    new double[0],
                    Map.of(),
                    Map.of(),
                    e.findings().stream()
                            .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                            .toList());
        }
    }

    private Stream<Finding> rowsLeftOut(Table table) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> !rowOf.containsKey(key(table, row)))
                .mapToObj(row -> new Finding(
                        Finding.Severity.WARNING,
                        table.text(row, "id"),
                        "",
                        "has a row that the base state lacks, so the sweep "
                                + (table.loadings().isPresent() ? "gives only its verdict" : "leaves it out")))
                .distinct();
    }

    double[] values(Table table) {
        double[] values = new double[base.rowCount()];
        Arrays.fill(values, Double.NaN);
        int index = table.indexOf(quantity().id());
        for (int row = 0; row < table.rowCount() && index >= 0; row++) {
            int own = rowOf.getOrDefault(key(table, row), -1);
            if (own >= 0 && !isCutOff(table, row)) {
                values[own] = table.number(row, index);
            }
        }
        return values;
    }

    /** Motors that run down are no supply, so their current is not a state's lowest. */
    private static boolean isCutOff(Table table, int row) {
        return table.notes(row).doubts().stream().anyMatch(doubt -> doubt.code().equals("motors-alone"));
    }

    /** By the row of the base state. Any doubt counts for a column that is not declared as a quantity. */
    Map<Integer, List<Doubt>> doubts(Table table) {
        Map<Integer, List<Doubt>> byRow = new TreeMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            for (Doubt doubt : table.notes(row).doubts()) {
                if (rowOf.containsKey(key(table, row))
                        && (quantities.isEmpty() || quantities.stream().anyMatch(doubt::affects))) {
                    byRow.computeIfAbsent(rowOf.get(key(table, row)), key -> new ArrayList<>())
                            .add(doubt);
                }
            }
        }
        return byRow;
    }

    /** By the key of each row; none if the method judges nothing. */
    Map<String, SweepVerdicts.Judgement> verdicts(Table table, SweepCase state) {
        Map<String, SweepVerdicts.Judgement> byKey = new LinkedHashMap<>();
        table.loadings().ifPresent(columns -> IntStream.range(0, table.rowCount())
                .forEach(row -> byKey.put(
                        key(table, row),
                        new SweepVerdicts.Judgement(
                                table.text(row, columns.asset()),
                                Verdict.of(table.text(row, columns.verdict())),
                                table.number(row, columns.percent()),
                                state,
                                table.notes(row)))));
        return byKey;
    }

    String key(Table table, int row) {
        return hasFaults ? table.text(row, "fault") + " " + table.text(row, "id") : table.text(row, "id");
    }

    private Column columnOf(String wanted) {
        List<Column> numbers = IntStream.range(0, base.columns().size())
                .filter(base::isNumber)
                .mapToObj(base.columns()::get)
                .filter(each -> !List.of("un_kv", "distance_km").contains(each.id()))
                .toList();
        return numbers.stream()
                .filter(each -> wanted.isEmpty() ? !each.isDetail() : each.id().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new SettingException(SweepSettings.QUANTITY.id() + ": '" + wanted
                        + "' is not one of " + numbers.stream().map(Column::id).collect(Collectors.joining(", "))));
    }
}
