package org.faultline.planning.headroom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.PartColumns;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.planning.headroom.ConnectionStudy.Row;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** For each bus, the largest plant of a type that can connect before any rating or design limit anywhere is passed. */
public final class HeadroomMethod implements Method {
    private static final TableType TYPE =
            new TableType("buses", "The headroom of each bus, and the rating or limit that binds.");

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.<Parameter<?>>of(Parameter.AT, PlantType.TYPE, PlantType.DATA, ConnectionStudy.MOST),
                        ConnectionStudy.passedOn().stream())
                .toList();
    }

    @Override
    public List<TableType> tables() {
        return List.of(TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        var connections = new ConnectionStudy(request, findings);
        Table table = PartColumns.named(Table.of(TYPE, connections.title(), connections.rows()), Row::bus)
                .number(Column.UN, Bus::getUnKv)
                .table()
                .number(Column.of("headroom_mva", "Headroom", "MVA"), Row::mva)
                .text(Column.of("binding", "Bound by", ""), row -> row.binding().asset())
                .text(Column.of("check", "Check", ""), row -> row.binding().criterion())
                .text(Column.of("binding_fault", "Fault", ""), Row::fault)
                .number(Column.of("loading_percent", "Its loading now", "%"), Row::basePercent)
                .notes(Row::notes)
                .text(Column.of("state", "State", ""), Row::state)
                .build();
        return new Result(List.of(table), findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var connections = new ConnectionStudy(request, findings);
        List<Derivation> derivations = new ArrayList<>();
        for (Row row : connections.rows()) {
            var trace = new Trace();
            trace.section("Headroom");
            if (!Double.isNaN(row.mva())) {
                trace.given("S_r", row.mva(), "MVA", "the largest size tried at which no rating or limit is passed");
            }
            FaultTables.writeNotes(row.notes(), trace);
            derivations.add(
                    trace.derivation(connections.title() + ", at " + row.bus().getId()));
            for (Derivation duty : row.binding().asset().isEmpty() ? List.<Derivation>of() : connections.explain(row)) {
                derivations.add(new Derivation("With that plant. " + duty.title(), duty.sections()));
            }
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        Calculator.named("duty").findProblems(ConnectionStudy.dutyRequest(request, request.network()), findings);
    }
}
