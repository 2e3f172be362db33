package org.faultline.earth.table;

import java.util.List;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.Case;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.Rise;
import org.faultline.earth.potential.Survey;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The potential of every station in each fault. */
public final class StationTable {
    public static final TableType TYPE =
            new TableType("stations", "The potential rise of every station in each fault.");

    private record Row(Case asked, Bus head, Rise rise, Notes notes) {}

    private StationTable() {}

    public static Table of(Survey survey) throws DataException {
        List<Station> stations = survey.layout().withGrids();
        FaultSettings.limitRows(survey.places().size(), stations.size());
        List<Row> rows = survey.cases(survey.places())
                .flatMap(asked -> stations.stream().map(station -> row(asked, station, survey)))
                .toList();
        var table = Headings.listing(TYPE, survey.title("potential rise of the stations"), rows, Row::asked)
                .text(Column.ID, row -> row.head().getId())
                .text(Column.NAME, row -> row.head().getName());
        return Headings.rise(table, Row::rise).notes(Row::notes).build();
    }

    private static Row row(Case asked, Station station, Survey survey) {
        EarthFault fault = asked.fault();
        if (fault == null) {
            return new Row(asked, station.head(), Rise.NONE, asked.notes());
        }
        Rise rise = survey.solution().station(fault, station, Trace.NONE);
        Notes inherited = Headings.doubts(asked.stations().contains(station) ? asked.notes() : fault.notes());
        return new Row(asked, station.head(), rise, survey.notes(station).with(inherited));
    }
}
