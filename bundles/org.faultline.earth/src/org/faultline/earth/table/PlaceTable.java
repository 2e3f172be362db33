package org.faultline.earth.table;

import static org.faultline.earth.table.EarthColumns.modulus;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.AskedPlace;
import org.faultline.earth.potential.EarthCase;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.EarthRise;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.earth.potential.LinePoint;
import org.faultline.earth.potential.WorstRiseSearch;
import org.faultline.engine.table.LineColumns;
import org.faultline.study.Column;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The current to earth and the potential rise at each fault. */
public final class PlaceTable {
    public static final TableType TYPE =
            new TableType("places", "The current to earth and the potential rise at each fault.");
    public static final TableType PROFILE =
            new TableType("profile", "The same for faults all along the lines, at every tower.", true);

    /**
     * The results of one fault.
     *
     * @param from at the station at the from end of a faulted line
     * @param worstKv for a bus, the highest potential of its station in this or any other fault
     */
    record PlaceRow(
            EarthCase asked,
            String type,
            EarthRise rise,
            EarthRise from,
            EarthRise to,
            double worstKv,
            String worstAt,
            Notes notes) {

        static PlaceRow of(EarthCase asked, EarthStudy study, Trace trace) {
            EarthFault fault = asked.fault();
            Location location = asked.location();
            if (fault == null) {
                return new PlaceRow(
                        asked, "", EarthRise.NONE, EarthRise.NONE, EarthRise.NONE, Double.NaN, "", asked.notes());
            }
            LinePoint spot = fault.spot();
            List<EarthRise> stations = new ArrayList<>();
            for (Station station : asked.stations()) {
                trace.section((station.isJunction() ? "Junction " : "Station ")
                        + station.head().getId());
                stations.add(study.solution().station(fault, station, trace));
            }
            trace.section("At the fault");
            EarthRise rise = spot == null ? stations.get(0) : study.solution().spot(fault, spot, trace);
            Notes notes = asked.notes().with(doubts(rise, spot, location)).with(study.ofSheathPotentials(spot, true));
            Notes reaction = spot == null
                    ? study.ofReaction(rise.kv().abs(), asked.stations().get(0), List.of(location))
                    : Notes.NONE;
            if (location.isOnLine()) {
                if (spot == null) {
                    stations.add(1 - (int) location.position(), EarthRise.NONE);
                }
                return new PlaceRow(
                        asked,
                        fault.type().id(),
                        rise,
                        stations.get(0),
                        stations.get(1),
                        Double.NaN,
                        "",
                        notes.with(reaction));
            }
            double worstKv = rise.kv().abs();
            String worstAt = Double.isFinite(worstKv) ? location.id() : "";
            WorstRiseSearch.Worst worst = study.worst(asked.stations().get(0));
            notes = notes.with(worst.notes());
            if (worst.kv() > worstKv * (1 + 1e-9)) {
                worstKv = worst.kv();
                worstAt = worst.location().id();
                notes = notes.with(EarthColumns.aboveVoltage(worstKv, worst.location()))
                        .with(study.ofSheathPotentials(worst.spot(), false));
            }
            Notes ofWorst = study.ofReaction(worstKv, asked.stations().get(0), worst.tried());
            return new PlaceRow(
                    asked,
                    fault.type().id(),
                    rise,
                    EarthRise.NONE,
                    EarthRise.NONE,
                    worstKv,
                    worstAt,
                    notes.with(ofWorst.isEmpty() ? reaction : ofWorst));
        }

        Location location() {
            return asked.location();
        }

        String lineId() {
            return location().isOnLine() ? location().asset().getId() : "";
        }

        double tower() {
            LinePoint spot = asked.spot();
            return spot != null && spot.isTower() ? spot.towerOnLine() : Double.NaN;
        }

        private static Notes doubts(EarthRise rise, @Nullable LinePoint spot, Location location) {
            if (!Double.isFinite(rise.kv().abs())) {
                return EarthDoubt.NO_ELECTRODE.saying(
                        spot == null || spot.isTower() || spot.corridor().sheath() != null
                                ? "nothing earths this place"
                                : "the line has no data of towers or sheaths, so the fault itself has no potential");
            }
            return EarthColumns.aboveVoltage(rise.kv().abs(), location);
        }
    }

    private PlaceTable() {}

    public static Table of(EarthStudy study) {
        return of(rows(study.places(), study), TYPE, study.title("earth potential rise"));
    }

    public static Table profile(EarthStudy study) {
        List<AskedPlace> lines = study.lines().stream()
                .map(from -> AskedPlace.whole(from.line()))
                .toList();
        return of(rows(lines, study), PROFILE, study.title("earth potential rise as the fault moves along"));
    }

    static Table of(List<PlaceRow> rows, TableType type, String title) {
        var table = LineColumns.places(type, title, rows, PlaceRow::location)
                .text(Column.of("fault", "Fault", ""), PlaceRow::type)
                .number(EarthColumns.FAULT_KA, row -> row.asked().faultKa());
        EarthColumns.rise(table, PlaceRow::rise);
        table.leading(EarthColumns.UE.id());
        if (rows.stream().anyMatch(row -> !row.location().isOnLine())) {
            table.number(Column.of("worst_ue_kv", "Worst UE", "kV"), PlaceRow::worstKv)
                    .text(Column.of("worst_at", "for a fault at", ""), PlaceRow::worstAt)
                    .leading("worst_ue_kv", "worst_at");
        }
        if (type == PROFILE || rows.stream().anyMatch(row -> row.location().isOnLine())) {
            addLineColumns(table, rows);
        }
        return table.notes(PlaceRow::notes).build();
    }

    private static List<PlaceRow> rows(List<AskedPlace> places, EarthStudy study) {
        return study.cases(places)
                .map(asked -> PlaceRow.of(asked, study, Trace.NONE))
                .toList();
    }

    private static void addLineColumns(Table.Builder<PlaceRow> table, List<PlaceRow> rows) {
        table.text(EarthColumns.LINE, PlaceRow::lineId)
                .number(EarthColumns.DISTANCE, row -> LineColumns.distanceKm(row.location()))
                .number(EarthColumns.TOWER, PlaceRow::tower);
        EarthColumns.jacket(table, rows, PlaceRow::asked)
                .number(Column.detail("ie_from_ka", "IE, start station", "kA"), modulus(PlaceRow::from, EarthRise::ka))
                .number(EarthColumns.UE_FROM, modulus(PlaceRow::from, EarthRise::kv))
                .number(Column.detail("ie_to_ka", "IE, end station", "kA"), modulus(PlaceRow::to, EarthRise::ka))
                .number(EarthColumns.UE_TO, modulus(PlaceRow::to, EarthRise::kv));
        if (rows.stream().allMatch(row -> row.location().isOnLine())) {
            table.curves(new Table.Curves(
                    EarthColumns.DISTANCE.id(),
                    List.of(EarthColumns.UE.id(), EarthColumns.UE_FROM.id(), EarthColumns.UE_TO.id()),
                    List.of(EarthColumns.LINE.id(), EarthColumns.JACKET.id())));
        }
    }
}
