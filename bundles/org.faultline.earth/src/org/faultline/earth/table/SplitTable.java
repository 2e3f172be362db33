package org.faultline.earth.table;

import static org.faultline.earth.table.EarthColumns.modulus;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.SiteDoubts;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.earth.layout.TowerChain;
import org.faultline.earth.potential.EarthCase;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.earth.potential.ReturnSplit;
import org.faultline.model.network.Asset;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** How each line's current 3·I(0) returns. */
public final class SplitTable {
    public static final TableType TYPE =
            new TableType("split", "Each line's 3I(0), and its parts in the soil and in earth wires or sheaths.");

    /** @param carrier the line or source that brings the current, or the station's bus */
    private record Row(
            EarthCase asked,
            String station,
            Optional<Asset> carrier,
            ReturnSplit split,
            @Nullable TowerChain chain,
            Notes notes) {}

    private SplitTable() {}

    public static Table of(EarthStudy study) {
        List<Row> rows = new ArrayList<>();
        study.cases(study.places()).forEach(asked -> {
            if (asked.fault() == null) {
                rows.add(new Row(asked, "", Optional.empty(), ReturnSplit.NONE, null, asked.notes()));
            }
            asked.stations().forEach(station -> addRows(asked, station, study, rows));
        });
        var table = EarthColumns.listing(TYPE, study.title("return of the earth current"), rows, Row::asked)
                .text(Column.of("station", "Station", ""), Row::station)
                .text(Column.ID, row -> row.carrier().map(Asset::getId).orElse(""))
                .text(Column.NAME, row -> row.carrier().map(Asset::getName).orElse(""))
                .number(EarthColumns.FAULT_KA, modulus(Row::split, ReturnSplit::totalKa));
        EarthColumns.reduction(table, row -> row.split().reduction())
                .number(Column.of("ied_ka", "In the soil", "kA"), modulus(Row::split, ReturnSplit::soilKa))
                .number(Column.of("iq_ka", "In wires or sheaths", "kA"), modulus(Row::split, ReturnSplit::conductorKa))
                .number(
                        Column.of("iq_station_ka", "In first span", "kA"),
                        modulus(Row::split, ReturnSplit::atStationKa));
        return EarthColumns.chain(table, Row::chain).notes(Row::notes).build();
    }

    private static void addRows(EarthCase asked, Station station, EarthStudy study, List<Row> rows) {
        EarthFault fault = Objects.requireNonNull(asked.fault());
        String id = station.head().getId();
        Notes doubts =
                study.remark(station).with(EarthDoubt.among(asked.notes())).with(CableTables.doubts(asked, study));
        Complex localKa = fault.spot() == null ? fault.ka() : Complex.ZERO;
        for (StationInlet inlet : station.inlets()) {
            Optional<Asset> carrier = Optional.of(inlet.element());
            localKa = localKa.minus(fault.inflowKa(inlet));
            if (inlet instanceof LineEnd end) {
                boolean isShared = station.circuitsBeside(end).count() > 1;
                var notes =
                        Notes.of(isShared ? "the current at the station is that of all circuits on these towers" : "");
                ReturnSplit split = ReturnSplit.of(fault, end, station, study.solution());
                rows.add(new Row(
                        asked,
                        id,
                        carrier,
                        split,
                        end.corridor().chain(),
                        notes.with(doubts).with(SiteDoubts.ofAngle(end.corridor()))));
            } else {
                ReturnSplit split = ReturnSplit.unguided(fault.inflowKa(inlet), inlet.reduction());
                rows.add(new Row(
                        asked,
                        id,
                        carrier,
                        split,
                        null,
                        Notes.of("from star points in other stations").with(doubts)));
            }
        }
        ReturnSplit local = ReturnSplit.unguided(fault.cleaned(localKa), Complex.NAN);
        Notes notes = Notes.of("the station's own star points").with(doubts);
        rows.add(new Row(asked, id, Optional.of(station.head()), local, null, notes));
    }
}
