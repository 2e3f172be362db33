package org.faultline.duty;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faultline.engine.table.PartColumns;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Verdict;

/** The tables of the duty method. Both start with the most heavily loaded asset. */
final class DutyTables {
    static final TableType ASSETS = new TableType("assets", "One row for each rated asset, with its governing check.");
    static final TableType CHECKS =
            new TableType("checks", "One row for each check of each asset, with its governing fault.");

    private static final Column LOADING = Column.of("loading_percent", "Loading", "%");
    private static final Column VERDICT = Column.of("verdict", "Verdict", "");

    /** Loadings that differ by less than this share are equal but for rounding error. */
    private static final double SAME = 1e-9;

    private DutyTables() {}

    static Table assets(String title, List<AssetAssessment> all) {
        var table = shared(Table.of(ASSETS, title, sorted(all)), AssetAssessment::governing, AssetAssessment::verdict)
                .notes(AssetAssessment::notes);
        return appended(table, AssetAssessment::governing);
    }

    static Table checks(String title, List<AssetAssessment> all) {
        List<RatingCheck> rows =
                sorted(all).stream().flatMap(row -> row.checks().stream()).toList();
        var table = shared(Table.of(CHECKS, title, rows), row -> row, RatingCheck::verdict)
                .number(Column.detail("break_time_ms", "Break time", "ms"), row -> row.level()
                        .breakMs())
                .number(
                        Column.detail("dc_percent", "DC share", "%"),
                        row -> row.criterion() == DutyCriterion.DC ? row.level().dcPercent() : Double.NaN)
                .number(Column.detail("rated_dc_percent", "Rated DC share", "%"), row -> row.ratedDcPercent())
                .notes(RatingCheck::notes);
        return appended(table, row -> row);
    }

    /** These follow the notes, so that the other columns keep their places. */
    private static <R> Table appended(Table.Builder<R> table, Function<R, RatingCheck> check) {
        return table.text(
                        Column.of("state", "State", ""),
                        row -> check.apply(row).level().state())
                .number(Column.detail("duty_mva", "Duty", "MVA"), row -> check.apply(row)
                        .levelMva(RatingCheck.Figures::dutyKa))
                .number(Column.detail("rating_mva", "Limit", "MVA"), row -> check.apply(row)
                        .levelMva(RatingCheck.Figures::ratingKa))
                .build();
    }

    /** Equal loadings keep the network's order, and those with no loading come last. */
    private static List<AssetAssessment> sorted(List<AssetAssessment> all) {
        ToDoubleFunction<AssetAssessment> key =
                row -> -row.governing().figures().percent();
        var firstOfEquals = new TreeSet<Double>();
        for (double each : all.stream().mapToDouble(key).sorted().toArray()) {
            if (firstOfEquals.isEmpty() || !(each - firstOfEquals.last() <= SAME * Math.max(1, -each))) {
                firstOfEquals.add(each);
            }
        }
        return all.stream()
                .sorted(Comparator.comparingDouble(row -> firstOfEquals.floor(key.applyAsDouble(row))))
                .toList();
    }

    private static <R> Table.Builder<R> shared(
            Table.Builder<R> table, Function<R, RatingCheck> check, Function<R, Verdict> verdict) {
        return PartColumns.named(table, check.andThen(RatingCheck::asset))
                .text(Column.detail("kind", "Kind", ""), DutyTables::kind)
                .then(check)
                .number(Column.UN, RatingCheck::unKv)
                .then(verdict)
                .text(VERDICT, Verdict::word)
                .then(check)
                .number(LOADING, row -> row.figures().percent())
                .text(Column.of("check", "Check", ""), row -> row.criterion().id())
                .then(check.andThen(RatingCheck::level))
                .text(Column.of("fault", "Fault", ""), FaultLevel::fault)
                .text(Column.detail("place", "Side or bus", ""), FaultLevel::place)
                .then(check.andThen(RatingCheck::figures))
                .number(Column.of("duty_ka", "Duty", "kA"), RatingCheck.Figures::dutyKa)
                .number(Column.of("rating_ka", "Rating", "kA"), RatingCheck.Figures::ratingKa)
                .number(Column.of("headroom_ka", "Headroom", "kA"), RatingCheck.Figures::headroomKa)
                .number(Column.of("headroom_mva", "Headroom", "MVA"), RatingCheck.Figures::headroomMva)
                .table()
                .loadings(new Table.Loadings(Column.ID.id(), LOADING.id(), VERDICT.id()));
    }

    private static String kind(Asset asset) {
        return asset instanceof Bus
                ? "bus"
                : asset instanceof Line ? "line" : asset instanceof Switch ? "switch" : "traction";
    }
}
