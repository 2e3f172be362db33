package org.faultline.earth.table;

import java.util.List;
import java.util.stream.Stream;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.pair.DoubleEarthStudy;
import org.faultline.earth.pair.FaultPair;
import org.faultline.earth.potential.EarthCase;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.earth.potential.LinePoint;
import org.faultline.earth.table.PlaceTable.PlaceRow;
import org.faultline.engine.table.FaultTables;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Location;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/** The calculations of both methods, written out from the data to the results. */
public final class EarthDerivations {
    private EarthDerivations() {}

    public static Derivation of(EarthCase asked, EarthStudy study) {
        var trace = new Trace();

        LinePoint spot = asked.spot();
        explainCorridors(
                asked.stations().stream()
                        .flatMap(station -> station.ends().stream())
                        .map(LineEnd::corridor),
                trace);
        if (asked.fault() != null) {
            study.explainCurrent(asked, trace);
        }
        PlaceRow row = PlaceRow.of(asked, study, trace);
        if (spot != null && spot.corridor().sheath() != null) {
            CableTables.explain(asked, spot, study, trace);
        }
        String jacket = asked.jacket().isEmpty() ? "" : ", jacket " + asked.jacket();
        String title = study.title("earth potential rise at " + asked.location().id() + jacket);
        explainResults(PlaceTable.of(List.of(row), PlaceTable.TYPE, title), trace);
        if (!row.worstAt().isEmpty()) {
            trace.remark("Of this fault and those along the station's circuits, the one at " + row.worstAt()
                    + " raises the station most.");
        }
        return trace.derivation(title);
    }

    public static Derivation of(FaultPair pair, DoubleEarthStudy pairs) {
        var trace = new Trace();
        explainCorridors(pairs.corridors(pair), trace);
        explainResults(PairTable.of(List.of(pairs.calculate(pair, trace)), PairTable.TYPE), trace);
        Location second = pair.second();
        return trace.derivation("IEC 60909-3: double earth fault at "
                + pair.first().id() + (second == null ? "" : " and " + second.id()));
    }

    private static void explainCorridors(Stream<Corridor> corridors, Trace trace) {
        corridors.map(Corridor::line).distinct().forEach(line -> {
            trace.section("Earth return of " + line.getId());
            Corridor.of(line, new Findings(), trace);
        });
    }

    private static void explainResults(Table table, Trace trace) {
        trace.section("Results");
        FaultTables.writeNotes(table.notes(0), trace);
        for (int column = 0; column < table.columns().size(); column++) {
            Column result = table.columns().get(column);
            if (!result.isDetail()
                    && !result.unit().isEmpty()
                    && result != Column.UN
                    && Double.isFinite(table.number(0, column))) {
                trace.given(result.label(), table.number(0, column), result.unit(), "");
            }
        }
    }
}
