package org.faultline.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Report;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A report says no less and no other than its results and settings do. */
class SummaryTest {
    @TempDir
    Path folder;

    @Test
    void aViolationInALaterTableComesFirst() throws Exception {
        var result = new Result(List.of(judged("relays", "R1", "ok"), judged("fuses", "F7", "exceeded")), List.of());
        String text = text(new Report(Calculator.named("duty"), new Request(Written.read("iec-400v")), result));
        assertTrue(text.contains("exceeded at 1 of 2 assets"));
        assertTrue(text.indexOf("F7") < text.indexOf("Verdicts: 1 exceeded, 1 ok."));
    }

    @Test
    void rowsOfOneAssetAreToldApart() throws Exception {
        var request = new Request(Written.read("gb-132-33-11kv"));
        String checks = text(Written.report("duty", request.with(Request.TABLE, "checks")));
        assertTrue(checks.contains("CB-Town, make, k3") && checks.contains("CB-Town, break, k3"));
    }

    /** The summary, the table and the box at B, which has 0.97 kV in its own fault. */
    @Test
    void theWorstEarthPotentialLeads() throws Exception {
        Report report =
                Written.report("earth-potential", new Request(Written.read("iec-earth-annex-b")).with("at", "B"));
        String text = Written.text(Written.write(report, folder, "pdf"));
        assertTrue(text.matches("(?s).*Lowest at\\s+Worst UE 4\\.39.*"), text);
        assertTrue(text.matches("(?s).*B 132 4\\.39\\d* AB@0\\.89 k1.*"), text);
        assertTrue(text.matches("(?s).*Worst UE 4\\.391 kV\\s+UE 0\\.972.*"), text);
    }

    @Test
    void aSettingIsNotCreditedToAStudy() throws Exception {
        String text = text(Written.report("iec60909", new Request(Written.read("iec-400v")).with("tmin", "0.05")));
        assertTrue(text.matches("(?s).*0\\.05 s\\s*given.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf", "xlsx"})
    void doubtsAreListedByCodeWithTheirRows(String ending) throws Exception {
        Doubt low = new Doubt.Kind("rough", Doubt.Direction.MAY_BE_LOW, "a <b>rough</b> figure").about();
        Table table = Table.of(new TableType("buses", ""), "Buses", List.of("A", "B", "C"))
                .text(Column.ID, row -> row)
                .notes(row -> row.equals("B") ? Notes.NONE : Notes.of(low))
                .build();
        var report = new Report(
                Calculator.named("duty"), new Request(Written.read("iec-400v")), new Result(List.of(table), List.of()));
        String text = Written.text(Written.write(report.with(Report.Part.DIAGRAMS, false), folder, ending));
        assertTrue(text.contains("may be low rough A; C a <b>rough</b> figure"), text);
        assertEquals(ending.equals("xlsx"), text.contains("rough:may-be-low"));
    }

    private String text(Report report) throws Exception {
        return Written.text(Written.write(report.with(Report.Part.DIAGRAMS, false), folder, "html"));
    }

    private static Table judged(String id, String asset, String verdict) {
        return Table.of(new TableType(id, ""), id, List.of(asset))
                .text(Column.of("id", "Id", ""), row -> row)
                .number(Column.of("loading_percent", "Loading", "%"), row -> verdict.equals("ok") ? 50 : 120)
                .text(Column.of("verdict", "Verdict", ""), row -> verdict)
                .loadings(new Table.Loadings("id", "loading_percent", "verdict"))
                .build();
    }
}
