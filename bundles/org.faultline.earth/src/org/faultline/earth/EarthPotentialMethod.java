package org.faultline.earth;

import java.util.List;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.earth.potential.SolutionChoice;
import org.faultline.earth.table.CableTables;
import org.faultline.earth.table.EarthDerivations;
import org.faultline.earth.table.PlaceTable;
import org.faultline.earth.table.SplitTable;
import org.faultline.earth.table.StationTable;
import org.faultline.earth.table.TowerTable;
import org.faultline.engine.table.WantedTables;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Earth currents and earth potential rise of stations, towers and cables, by IEC 60909-3:2009, clauses 6 to 8. */
public final class EarthPotentialMethod implements Method {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Parameter.AT, EarthStudy.FAULT, SolutionChoice.PARAMETER, EarthStudy.SHEATH_EARTH, EarthStudy.STEPS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(
                PlaceTable.TYPE,
                SplitTable.TYPE,
                StationTable.TYPE,
                TowerTable.TYPE,
                PlaceTable.PROFILE,
                CableTables.MAXIMA,
                CableTables.CURVES);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        EarthStudy study = study(request, findings);
        findings.throwIfErrors();
        List<Table> tables = new WantedTables(request)
                .add(PlaceTable.TYPE, () -> PlaceTable.of(study))
                .add(SplitTable.TYPE, () -> SplitTable.of(study))
                .add(StationTable.TYPE, () -> StationTable.of(study))
                .add(TowerTable.TYPE, () -> TowerTable.of(study))
                .add(PlaceTable.PROFILE, () -> PlaceTable.profile(study))
                .add(CableTables.MAXIMA, () -> CableTables.maxima(study))
                .add(CableTables.CURVES, () -> CableTables.curves(study))
                .result(findings)
                .tables();
        tables.stream()
                .filter(table -> table.rowCount() == 0)
                .forEach(table -> findings.add(
                        Finding.Severity.INFO,
                        "the table " + table.id() + " is empty, since these places have no such line or station"));
        return new Result(tables, findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        EarthStudy study = study(request, findings);
        findings.throwIfErrors();
        List<Derivation> derivations = study.cases(study.places())
                .map(asked -> EarthDerivations.of(asked, study))
                .toList();
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        study(request, findings);
    }

    /** Only stations that have a grid are looked at, and what they lack is a warning, since other methods still run. */
    @Override
    public void review(Network network, Findings findings) {
        for (Station station : new EarthingLayout(network).withGrids()) {
            for (Finding finding : station.findings().list()) {
                var severity =
                        finding.severity() == Finding.Severity.ERROR ? Finding.Severity.WARNING : finding.severity();
                findings.add(new Finding(severity, finding.id(), finding.attribute(), finding.message()));
            }
        }
    }

    private static EarthStudy study(Request request, Findings findings) {
        boolean profile = request.wants(PlaceTable.PROFILE);
        boolean towers = profile || request.wants(TowerTable.TYPE);
        return new EarthStudy(
                request, new EarthStudy.Reach(towers, profile, request.wants(StationTable.TYPE)), findings);
    }
}
