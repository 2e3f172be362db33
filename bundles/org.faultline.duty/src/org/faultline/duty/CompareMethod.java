package org.faultline.duty;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.PartColumns;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.currents.DeclaredCurrents;

/** IEC 60909-0 beside G74 at each bus. Both take G74's break time, so that like is set beside like. */
public final class CompareMethod implements Method {
    private static final String IEC = "iec60909";
    private static final String G74 = "g74";
    private static final TableType BUSES =
            new TableType("buses", "The currents of both methods at each fault location.");
    private static final Parameter<OptionalDouble> BREAK_TIME = Parameter.optionalNumber(
            DutySettings.BREAK_TIME.id(),
            "Break time",
            "ms",
            "[10,1000]",
            "For both methods. If not given, that of G74 for each voltage.");

    private record Row(DeclaredCurrents method, Table table, int index) {
        double number(String column) {
            return table.number(index, column);
        }

        double ka(Quantity quantity) {
            return number(method.column(quantity));
        }

        String text(String column) {
            return table.text(index, column);
        }

        List<String> key() {
            return List.of(text("id"), text("fault"));
        }
    }

    private record Pair(Row iec, Row g74) {}

    @Override
    public List<Parameter<?>> parameters() {
        return DutySettings.withPassedOn(List.of(Parameter.AT, FaultSettings.FAULT, BREAK_TIME), List.of(IEC, G74));
    }

    @Override
    public List<TableType> tables() {
        return List.of(BUSES);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        findMissing(request, findings);
        findings.throwIfErrors();
        DeclaredCurrents ofIec = DutySettings.method(IEC);
        DeclaredCurrents ofG74 = DutySettings.method(G74);
        List<Row> g74 = rows(ofG74, inner(request, ofG74), findings);
        Map<List<String>, Row> iec = new HashMap<>();
        for (var group : g74.stream()
                .collect(Collectors.groupingBy(row -> row.number("break_time_ms")))
                .entrySet()) {
            String[] ids = group.getValue().stream()
                    .map(row -> row.text("id"))
                    .distinct()
                    .toArray(String[]::new);
            Request inner = ofIec.withBreakTime(inner(request, ofIec), OptionalDouble.of(group.getKey()));
            rows(ofIec, inner.with(Parameter.AT.id(), ids), findings).forEach(row -> iec.put(row.key(), row));
        }
        List<Pair> pairs = g74.stream()
                .map(row -> new Pair(Objects.requireNonNull(iec.get(row.key())), row))
                .toList();
        return new Result(List.of(table(pairs, request.get(FaultSettings.FAULT))), findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        throw new DataException("a comparison has no derivation of its own; explain the methods iec60909 and g74");
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        Stream.of(IEC, G74).map(DutySettings::method).forEach(method -> method.calculator()
                .findProblems(inner(request, method), findings));
    }

    private static Request inner(Request request, DeclaredCurrents method) {
        Request inner = method.withOnly(
                DutySettings.forward(request, method), Quantity.INITIAL, Quantity.PEAK, Quantity.BREAKING, Quantity.DC);
        return method.withBreakTime(inner, request.get(BREAK_TIME))
                .with(FaultSettings.FAULT.id(), request.get(FaultSettings.FAULT))
                .with(Parameter.AT.id(), request.get(Parameter.AT).toArray(String[]::new));
    }

    private static List<Row> rows(DeclaredCurrents method, Request inner, Findings findings) throws DataException {
        Table table = DutySettings.run(method, inner, findings);
        return IntStream.range(0, table.rowCount())
                .mapToObj(index -> new Row(method, table, index))
                .toList();
    }

    private static Table table(List<Pair> pairs, String fault) {
        var table = Table.of(BUSES, "IEC 60909-0 beside G74, " + fault + " faults; Δ is G74 over IEC", pairs);
        var ofG74 = new PartColumns<>(table, Pair::g74)
                .text(Column.ID, row -> row.text("id"))
                .text(Column.NAME, row -> row.text("name"))
                .number(Column.UN, row -> row.number("un_kv"))
                .text(new Column("fault", "Fault", "", !fault.equals(DutySettings.ALL)), row -> row.text("fault"));
        add(table, "ikss", "I\"k", Quantity.INITIAL, false);
        add(table, "peak", "Peak", Quantity.PEAK, false);
        add(table, "break", "Break", Quantity.BREAKING, false);
        add(table, "dc", "DC", Quantity.DC, true);
        ofG74.number(Column.of("break_time_ms", "Break time", "ms"), row -> row.number("break_time_ms"));
        return table.notes(CompareMethod::notes).build();
    }

    private static void add(Table.Builder<Pair> table, String id, String label, Quantity quantity, boolean isDetail) {
        ToDoubleFunction<Pair> iec = pair -> pair.iec().ka(quantity);
        ToDoubleFunction<Pair> g74 = pair -> pair.g74().ka(quantity);
        table.number(new Column("iec_" + id + "_ka", label + " IEC", "kA", isDetail), iec)
                .number(new Column("g74_" + id + "_ka", label + " G74", "kA", isDetail), g74)
                .number(
                        new Column(id + "_difference_percent", "Δ " + label, "%", isDetail),
                        pair -> 100 * (g74.applyAsDouble(pair) / iec.applyAsDouble(pair) - 1));
    }

    private static Notes notes(Pair pair) {
        Notes iec = pair.iec().table().notes(pair.iec().index());
        Notes g74 = pair.g74().table().notes(pair.g74().index());
        return iec.equals(g74) ? iec : iec.after("IEC: ").with(g74.after("G74: "));
    }
}
