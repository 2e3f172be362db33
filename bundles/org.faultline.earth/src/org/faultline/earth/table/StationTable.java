package org.faultline.earth.table;

import java.util.List;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.EarthCase;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.EarthRise;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.PartColumns;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The potential of every station in each fault. */
public final class StationTable {
    public static final TableType TYPE =
            new TableType("stations", "The potential rise of every station in each fault.");

    private record Row(EarthCase asked, Bus head, EarthRise rise, Notes notes) {}

    private StationTable() {}

    public static Table of(EarthStudy study) throws DataException {
        List<Station> stations = study.layout().withGrids();
        FaultSettings.limitRows(study.places().size(), stations.size());
        List<Row> rows = study.cases(study.places())
                .flatMap(asked -> stations.stream().map(station -> row(asked, station, study)))
                .toList();
        var table = EarthColumns.listing(TYPE, study.title("potential rise of the stations"), rows, Row::asked);
        PartColumns.named(table, Row::head);
        return EarthColumns.rise(table, Row::rise)
                .notes(Row::notes)
                .leading(EarthColumns.UE.id())
                .build();
    }

    private static Row row(EarthCase asked, Station station, EarthStudy study) {
        EarthFault fault = asked.fault();
        if (fault == null) {
            return new Row(asked, station.head(), EarthRise.NONE, asked.notes());
        }
        EarthRise rise = study.solution().station(fault, station, Trace.NONE);
        Notes inherited = EarthDoubt.among(asked.stations().contains(station) ? asked.notes() : fault.notes());
        return new Row(
                asked,
                station.head(),
                rise,
                study.notes(station)
                        .with(inherited)
                        .with(
                                fault.spot() == null
                                        ? study.ofReaction(rise.kv().abs(), station, List.of(asked.location()))
                                        : Notes.NONE)
                        .with(
                                asked.stations().contains(station)
                                        ? study.ofSheathPotentials(fault.spot(), false)
                                        : Notes.NONE));
    }
}
