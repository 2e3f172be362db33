package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.Case;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.Place;
import org.faultline.earth.potential.Rise;
import org.faultline.earth.potential.Survey;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The potential of every station in each fault. */
public final class StationTable {
    public static final TableType TYPE =
            new TableType("stations", "The potential rise of every station in each fault.");

    private record Row(String at, String jacket, Bus head, Rise rise, String note) {}

    private StationTable() {}

    public static Table of(Survey survey) throws DataException {
        List<Station> stations = survey.layout().withGrids();
        FaultSettings.limitRows(survey.places().size(), stations.size());
        List<Row> rows = new ArrayList<>();
        for (Place place : survey.places()) {
            for (Case asked : survey.cases(place)) {
                EarthFault fault = asked.fault();
                for (Station station : stations) {
                    Rise rise = fault == null ? Rise.NONE : survey.solution().station(fault, station, Trace.NONE);
                    rows.add(new Row(
                            asked.location().id(),
                            asked.jacket(),
                            station.head(),
                            rise,
                            Headings.note(fault == null ? asked.notes() : survey.notes(station))));
                }
            }
        }
        var table = Table.of(TYPE, survey.title("potential rise of the stations"), rows)
                .text(Headings.AT, Row::at);
        Headings.jacket(table, rows, Row::jacket)
                .text(Column.ID, row -> row.head().getId())
                .text(Column.NAME, row -> row.head().getName());
        return Headings.rise(table, Row::rise).text(Column.NOTE, Row::note).build();
    }
}
