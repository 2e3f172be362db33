package com.example.limiter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The current through each limiter for a three-phase fault on either side, by IEC 60909-0, and whether it triggers. */
public final class LimiterMethod implements Method {
    static final TableType LIMITERS =
            new TableType("limiters", "The current through each limiter, for a fault on each side.");
    static final Column ID = Column.of("id", "Id", "");
    static final Column BUS = Column.of("bus", "Fault at", "");
    static final Column PROSPECTIVE = Column.of("prospective_ka", "Prospective", "kA");
    static final Column LIMITED = Column.of("limited_ka", "Limited", "kA");

    private static final String NO_TRIGGER = "is missing; the method limiter needs it";
    private static final Parameter<Double> MARGIN = Parameter.number(
            "trigger-margin",
            "Trigger margin",
            "%",
            "[0,100]",
            20,
            "By how much a current must pass the trigger current.");

    private record Row(Branch limiter, Bus bus, double prospectiveKa, double limitedKa) {
        String note(double marginPercent) {
            if (Double.isNaN(prospectiveKa)) {
                return "no such fault: the bus or the limiter is not live";
            }
            return prospectiveKa >= Limiters.triggerKa(limiter) * (1 + marginPercent / 100)
                    ? "triggers"
                    : "may not trigger";
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MARGIN);
    }

    @Override
    public List<TableType> tables() {
        return List.of(LIMITERS);
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        Calculator.named("iec60909").findProblems(request.nested(request.network()), findings);
        withoutTrigger(request.network()).forEach(limiter -> findings.error(limiter, "triggerKa", NO_TRIGGER));
    }

    /** Other methods do without the trigger current, so a review of the network only warns. */
    @Override
    public void review(Network network, Findings findings) {
        withoutTrigger(network).forEach(limiter -> findings.warning(limiter, "triggerKa", NO_TRIGGER));
    }

    @Override
    public Result run(Request request) throws DataException {
        Network network = request.network();
        if (Limiters.inService(network).isEmpty()) {
            throw new DataException("the network has no fault current limiter in service");
        }
        var findings = new Findings();
        findMissing(request, findings);
        findings.throwIfErrors();
        // A method must not change its network, so the limiters are disarmed in a copy.
        Network unlimited = EcoreUtil.copy(network);
        Limiters.inService(unlimited).forEach(Limiters::disarm);
        List<Row> rows = new ArrayList<>();
        for (Branch limiter : Limiters.inService(network)) {
            for (Bus bus : List.of(limiter.getFromBus(), limiter.getToBus())) {
                rows.add(new Row(
                        limiter,
                        bus,
                        throughKa(request.nested(unlimited), limiter, bus),
                        throughKa(request.nested(network), limiter, bus)));
            }
        }
        double marginPercent = request.get(MARGIN);
        Table table = Table.of(LIMITERS, "Maximum three-phase currents through the limiters", rows)
                .text(ID, row -> row.limiter().getId())
                .text(BUS, row -> row.bus().getId())
                .number(PROSPECTIVE, Row::prospectiveKa)
                .number(LIMITED, Row::limitedKa)
                .text(Column.of("note", "Note", ""), row -> row.note(marginPercent))
                .build();
        return new Result(List.of(table), findings.list());
    }

    private static Stream<Branch> withoutTrigger(Network network) {
        return Limiters.inService(network).stream().filter(limiter -> Limiters.triggerKa(limiter) == null);
    }

    private static double throughKa(Request request, Branch limiter, Bus bus) throws DataException {
        Table branches = Calculator.named("iec60909")
                .run(request.with("at", bus.getId()).with(Request.TABLE, "branches"))
                .table();
        return IntStream.range(0, branches.rowCount())
                .filter(row -> branches.text(row, "id").equals(limiter.getId()))
                .mapToDouble(row -> branches.number(row, "ikss_l1_ka"))
                .findFirst()
                .orElse(Double.NaN);
    }
}
