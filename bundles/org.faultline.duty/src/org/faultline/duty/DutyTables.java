package org.faultline.duty;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;
import org.faultline.study.Verdict;

/** The tables of the duty method. Both start with the most heavily loaded asset. */
final class DutyTables {
    static final TableType ASSETS = new TableType("assets", "One row for each rated asset, with its governing check.");
    static final TableType CHECKS =
            new TableType("checks", "One row for each check of each asset, with its governing fault.");

    private static final Column LOADING = Column.of("loading_percent", "Loading", "%");
    private static final Column VERDICT = Column.of("verdict", "Verdict", "");

    private DutyTables() {}

    static Table assets(String title, List<AssetAssessment> all) {
        return shared(Table.of(ASSETS, title, sorted(all)), AssetAssessment::governing, AssetAssessment::verdict)
                .notes(AssetAssessment::notes)
                .build();
    }

    static Table checks(String title, List<AssetAssessment> all) {
        List<RatingCheck> rows =
                sorted(all).stream().flatMap(row -> row.checks().stream()).toList();
        return shared(Table.of(CHECKS, title, rows), row -> row, RatingCheck::verdict)
                .number(Column.detail("break_time_ms", "Break time", "ms"), row -> row.level()
                        .breakMs())
                .number(
                        Column.detail("dc_percent", "DC share", "%"),
                        row -> row.criterion() == DutyCriterion.DC
                                ? 100
                                        * row.level().dcKa()
                                        / (Math.sqrt(2) * row.level().breakKa())
                                : Double.NaN)
                .number(
                        Column.detail("rated_dc_percent", "Rated DC share", "%"),
                        row -> row.criterion() == DutyCriterion.DC
                                ? 100 * SwitchgearRatings.dcShare((Switch) row.asset(), row.level(), Trace.NONE)
                                : Double.NaN)
                .notes(RatingCheck::notes)
                .build();
    }

    /** Those with no loading come last. */
    private static List<AssetAssessment> sorted(List<AssetAssessment> all) {
        return all.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -row.governing().figures().percent()))
                .toList();
    }

    private static <R> Table.Builder<R> shared(
            Table.Builder<R> table, Function<R, RatingCheck> check, Function<R, Verdict> verdict) {
        Function<R, Asset> asset = check.andThen(RatingCheck::asset);
        Function<R, FaultLevel> level = check.andThen(RatingCheck::level);
        Function<R, RatingCheck.Figures> figures = check.andThen(RatingCheck::figures);
        return table.text(Column.ID, row -> asset.apply(row).getId())
                .text(Column.NAME, row -> asset.apply(row).getName())
                .text(Column.detail("kind", "Kind", ""), row -> kind(asset.apply(row)))
                .number(Column.UN, row -> check.apply(row).unKv())
                .text(VERDICT, row -> verdict.apply(row).word())
                .number(LOADING, row -> figures.apply(row).percent())
                .text(
                        Column.of("check", "Check", ""),
                        row -> check.apply(row).criterion().id())
                .text(Column.of("fault", "Fault", ""), row -> level.apply(row).fault())
                .text(Column.detail("place", "Side or bus", ""), row -> level.apply(row)
                        .place())
                .number(Column.of("duty_ka", "Duty", "kA"), row -> figures.apply(row)
                        .dutyKa())
                .number(Column.of("rating_ka", "Rating", "kA"), row -> figures.apply(row)
                        .ratingKa())
                .number(Column.of("headroom_ka", "Headroom", "kA"), row -> figures.apply(row)
                        .headroomKa())
                .number(Column.of("headroom_mva", "Headroom", "MVA"), row -> figures.apply(row)
                        .headroomMva())
                .loadings(new Table.Loadings(Column.ID.id(), LOADING.id(), VERDICT.id()));
    }

    private static String kind(Asset asset) {
        return asset instanceof Bus ? "bus" : asset instanceof Line ? "line" : "switch";
    }
}
