package org.faultline.earth;

import java.util.ArrayList;
import java.util.List;
import org.faultline.earth.pair.DoubleEarthStudy;
import org.faultline.earth.pair.DoubleFault;
import org.faultline.earth.potential.SolutionChoice;
import org.faultline.earth.table.EarthDerivations;
import org.faultline.earth.table.PairTable;
import org.faultline.engine.table.FaultSettings;
import org.faultline.iec60909.IecSettings;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** Two simultaneous line-to-earth faults in an isolated or resonant-earthed network, by IEC 60909-3:2009, clause 5. */
public final class DoubleEarthMethod implements Method {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Parameter.AT,
                DoubleEarthStudy.SECOND,
                IecSettings.KAPPA,
                FaultSettings.STEPS,
                SolutionChoice.PARAMETER);
    }

    @Override
    public List<TableType> tables() {
        return List.of(PairTable.TYPE, PairTable.SECONDS, PairTable.RISES);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        var pairs = DoubleEarthStudy.of(request, findings);
        findings.throwIfErrors();
        List<Table> tables = new ArrayList<>();
        for (TableType type : tables()) {
            if (request.wants(type)) {
                List<DoubleFault> rows = type == PairTable.RISES
                        ? DoubleEarthStudy.withHighestRises(request, findings)
                        : (type == PairTable.TYPE ? pairs.asked() : pairs.withEveryBus())
                                .stream()
                                        .map(pair -> pairs.calculate(pair, Trace.NONE))
                                        .toList();
                if (rows.stream().allMatch(row -> Double.isNaN(row.initialKa()))) {
                    String why = rows.get(0).notes().text();
                    findings.add(Finding.Severity.WARNING, "there is no double earth fault to calculate: " + why);
                }
                if (type == PairTable.TYPE
                        && request.get(DoubleEarthStudy.SECOND).isEmpty()) {
                    rows = rows.stream().map(DoubleFault::asHighestCurrent).toList();
                }
                tables.add(PairTable.of(rows, type));
            }
        }
        return new Result(tables, findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var pairs = DoubleEarthStudy.of(request, findings);
        findings.throwIfErrors();
        List<Derivation> derivations = pairs.asked().stream()
                .map(pair -> EarthDerivations.of(pair, pairs))
                .toList();
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        DoubleEarthStudy.of(request, findings);
    }
}
