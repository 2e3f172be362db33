package org.faultline.earth.table;

import static org.faultline.earth.table.Headings.modulus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.Case;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.Peak;
import org.faultline.earth.potential.Place;
import org.faultline.earth.potential.Rise;
import org.faultline.earth.potential.Spot;
import org.faultline.earth.potential.Survey;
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
     * @param worstKv for a bus, the highest potential of its station in this fault or in one on the station's lines
     */
    record PlaceRow(
            Case asked, String type, Rise rise, Rise from, Rise to, double worstKv, String worstAt, Notes notes) {

        static PlaceRow of(Case asked, Survey survey, Trace trace) {
            EarthFault fault = asked.fault();
            Location location = asked.location();
            if (fault == null) {
                return new PlaceRow(asked, "", Rise.NONE, Rise.NONE, Rise.NONE, Double.NaN, "", asked.notes());
            }
            Spot spot = fault.spot();
            List<Rise> stations = new ArrayList<>();
            for (Station station : asked.stations()) {
                trace.section((station.isJunction() ? "Junction " : "Station ")
                        + station.head().getId());
                stations.add(survey.solution().station(fault, station, trace));
            }
            trace.section("At the fault");
            Rise rise = spot == null ? stations.get(0) : survey.solution().spot(fault, spot, trace);
            Notes notes = asked.notes().with(doubts(rise, spot, location));
            if (location.isOnLine()) {
                if (spot == null) {
                    stations.add(1 - (int) location.position(), Rise.NONE);
                }
                return new PlaceRow(
                        asked, fault.type().id(), rise, stations.get(0), stations.get(1), Double.NaN, "", notes);
            }
            double worstKv = rise.kv().abs();
            String worstAt = Double.isFinite(worstKv) ? location.id() : "";
            Optional<Peak> worst = survey.worstOnLines(asked.stations().get(0));
            if (worst.isPresent() && worst.get().value() > worstKv * (1 + 1e-9)) {
                worstKv = worst.get().value();
                worstAt = worst.get().spot().location().id();
                notes = notes.with(
                        Headings.aboveVoltage(worstKv, worst.get().spot().location()));
            }
            for (End end : asked.stations().get(0).ends()) {
                if (end.corridor().hasOnlyFactor()) {
                    notes = notes.with(EarthDoubt.CABLE_LEFT_OUT.about(end.line()));
                }
            }
            return new PlaceRow(asked, fault.type().id(), rise, Rise.NONE, Rise.NONE, worstKv, worstAt, notes);
        }

        Location location() {
            return asked.location();
        }

        String lineId() {
            return location().isOnLine() ? location().asset().getId() : "";
        }

        double tower() {
            Spot spot = asked.spot();
            return spot != null && spot.isTower() ? spot.tower(spot.from()) : Double.NaN;
        }

        private static Notes doubts(Rise rise, @Nullable Spot spot, Location location) {
            if (!Double.isFinite(rise.kv().abs())) {
                return EarthDoubt.NO_ELECTRODE.saying(
                        spot == null || spot.isTower() || spot.corridor().sheath() != null
                                ? "nothing earths this place"
                                : "the line has no data of towers or sheaths, so the fault itself has no potential");
            }
            return Headings.aboveVoltage(rise.kv().abs(), location);
        }
    }

    private PlaceTable() {}

    public static Table of(Survey survey) {
        return of(rows(survey.places(), survey), TYPE, survey.title("earth potential rise"));
    }

    public static Table profile(Survey survey) {
        List<Place> lines =
                survey.lines().stream().map(from -> Place.whole(from.line())).toList();
        return of(rows(lines, survey), PROFILE, survey.title("earth potential rise as the fault moves along"));
    }

    static Table of(List<PlaceRow> rows, TableType type, String title) {
        var table = Headings.places(type, title, rows, PlaceRow::location)
                .text(Column.of("fault", "Fault", ""), PlaceRow::type)
                .number(Headings.FAULT_KA, row -> row.asked().faultKa());
        Headings.rise(table, PlaceRow::rise);
        if (rows.stream().anyMatch(row -> !row.location().isOnLine())) {
            table.number(Column.of("worst_ue_kv", "Worst UE", "kV"), PlaceRow::worstKv)
                    .text(Column.of("worst_at", "for a fault at", ""), PlaceRow::worstAt);
        }
        if (type == PROFILE || rows.stream().anyMatch(row -> row.location().isOnLine())) {
            addLineColumns(table, rows);
        }
        return table.notes(PlaceRow::notes).build();
    }

    private static List<PlaceRow> rows(List<Place> places, Survey survey) {
        return survey.cases(places)
                .map(asked -> PlaceRow.of(asked, survey, Trace.NONE))
                .toList();
    }

    private static void addLineColumns(Table.Builder<PlaceRow> table, List<PlaceRow> rows) {
        table.text(Headings.LINE, PlaceRow::lineId)
                .number(Headings.DISTANCE, row -> LineColumns.distanceKm(row.location()))
                .number(Headings.TOWER, PlaceRow::tower);
        Headings.jacket(table, rows, PlaceRow::asked)
                .number(Column.detail("ie_from_ka", "IE, start station", "kA"), modulus(PlaceRow::from, Rise::ka))
                .number(Headings.UE_FROM, modulus(PlaceRow::from, Rise::kv))
                .number(Column.detail("ie_to_ka", "IE, end station", "kA"), modulus(PlaceRow::to, Rise::ka))
                .number(Headings.UE_TO, modulus(PlaceRow::to, Rise::kv));
        if (rows.stream().allMatch(row -> row.location().isOnLine())) {
            table.curves(new Table.Curves(
                    Headings.DISTANCE.id(),
                    List.of(Headings.UE.id(), Headings.UE_FROM.id(), Headings.UE_TO.id()),
                    List.of(Headings.LINE.id(), Headings.JACKET.id())));
        }
    }
}
