package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.faultline.earth.conductor.Chain;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Remote;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.Case;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.Place;
import org.faultline.earth.potential.Split;
import org.faultline.earth.potential.Survey;
import org.faultline.model.network.Asset;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** How each line's current 3·I(0) returns. */
public final class SplitTable {
    public static final TableType TYPE =
            new TableType("split", "Each line's 3I(0), and its parts in the soil and in earth wires or sheaths.");

    private record Row(
            String at,
            String jacket,
            String station,
            String id,
            String name,
            Split split,
            Complex reduction,
            Optional<Chain> chain,
            String note) {}

    private SplitTable() {}

    public static Table of(Survey survey) {
        List<Row> rows = new ArrayList<>();
        for (Place place : survey.places()) {
            for (Case asked : survey.cases(place)) {
                if (asked.fault() == null) {
                    rows.add(new Row(
                            asked.location().id(),
                            "",
                            "",
                            "",
                            "",
                            new Split(Complex.NAN, Complex.NAN, Complex.NAN),
                            Complex.NAN,
                            Optional.empty(),
                            Headings.note(asked.notes())));
                }
                asked.stations().forEach(station -> addRows(asked, station, survey, rows));
            }
        }
        var table = Table.of(TYPE, survey.title("return of the earth current"), rows)
                .text(Headings.AT, Row::at);
        Headings.jacket(table, rows, Row::jacket)
                .text(Column.of("station", "Station", ""), Row::station)
                .text(Column.ID, Row::id)
                .text(Column.NAME, Row::name)
                .number(Headings.FAULT_KA, row -> row.split().totalKa().abs());
        Headings.reduction(table, Row::reduction)
                .number(
                        Column.of("ied_ka", "In the soil", "kA"),
                        row -> row.split().soilKa().abs())
                .number(
                        Column.of("iq_ka", "In wires or sheaths", "kA"),
                        row -> row.split().conductorKa().abs())
                .number(
                        Column.of("iq_station_ka", "In first span", "kA"),
                        row -> row.split().atStationKa().abs());
        return Headings.chain(table, Row::chain).text(Column.NOTE, Row::note).build();
    }

    private static void addRows(Case asked, Station station, Survey survey, List<Row> rows) {
        EarthFault fault = Objects.requireNonNull(asked.fault());
        String at = asked.location().id();
        Complex localKa = fault.spot() == null ? fault.ka() : Complex.ZERO;
        for (End end : station.ends()) {
            Split split = Split.of(fault, end, station, survey.solution());
            localKa = localKa.minus(split.totalKa());
            boolean isShared = station.ends().stream()
                            .filter(other -> other.corridor() == end.corridor())
                            .count()
                    > 1;
            rows.add(new Row(
                    at,
                    asked.jacket(),
                    station.head().getId(),
                    end.line().getId(),
                    nameOf(end.line()),
                    split,
                    end.corridor().reduction(),
                    Headings.chainOf(end),
                    isShared ? "the current at the station is that of all circuits on these towers" : ""));
        }
        for (Remote remote : station.remotes()) {
            Complex ka = fault.inflowKa(remote);
            localKa = localKa.minus(ka);
            rows.add(new Row(
                    at,
                    asked.jacket(),
                    station.head().getId(),
                    remote.source().getId(),
                    nameOf(remote.source()),
                    new Split(ka, remote.reduction().times(ka), Complex.NAN),
                    remote.reduction(),
                    Optional.empty(),
                    "from star points in other stations"));
        }

        rows.add(new Row(
                at,
                asked.jacket(),
                station.head().getId(),
                station.head().getId(),
                nameOf(station.head()),
                new Split(fault.cleaned(localKa), Complex.NAN, Complex.NAN),
                Complex.NAN,
                Optional.empty(),
                "the station's own star points"));
    }

    static String nameOf(Asset asset) {
        return Objects.requireNonNullElse(asset.getName(), "");
    }
}
