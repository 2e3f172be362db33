package org.faultline.ui.shell;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.study.Parameter;
import org.faultline.study.Report;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.FinishedStudy;

/** Exports the report of a document's current result. */
public final class ReportExport {
    private static final int MOST_EXPLAINED = 20;

    private ReportExport() {}

    static void export(Document document) {
        List<String> endings = Report.endings().stream()
                .sorted(Comparator.comparing(ending -> !ending.equals(".pdf")))
                .toList();
        MainWindow.askWhereToWrite("Export a report, with derivations for the selected buses", document, endings)
                .ifPresent(file -> exportTo(document, file));
    }

    /** The selected buses get their derivations; if none is selected, the chosen fault does. It gives false if that fails. */
    public static boolean exportTo(Document document, Path file) {
        String failureTitle = "The report was not exported.";
        if (DocumentExports.refusesOldResults(failureTitle, document)) {
            return false;
        }
        FinishedStudy outcome = document.studies().outcome().orElseThrow();
        List<Finding> imported = document.studies().importFindings();
        Optional<Path> saved = document.storage()
                .path()
                .filter(path ->
                        !document.storage().isDirty() && !document.storage().hasChangedOnDisk());
        String name = document.storage().name() + (document.storage().isDirty() ? ", with unsaved changes" : "");
        List<String> places = outcome.calculator().parameters().contains(Parameter.AT) ? places(document) : List.of();
        var findings = new Findings();
        boolean isWritten = MainWindow.await(failureTitle, cancelled -> {
                    var report = new Report(
                            outcome.calculator(), outcome.request().cancelledWhen(cancelled), outcome.result());
                    report = (saved.isPresent() ? report.withSource(saved.get()) : report.withFact("File", name))
                            .withFact("Scenario", outcome.setup().scenario())
                            .withFindings(imported);
                    report.explainingIfAble(places.subList(0, Math.min(MOST_EXPLAINED, places.size())), findings)
                            .write(file, findings);
                    return file;
                })
                .isPresent();
        if (places.size() > MOST_EXPLAINED) {
            findings.add(
                    Finding.Severity.INFO,
                    "it has the derivations of the first " + MOST_EXPLAINED + " of the " + places.size()
                            + " selected buses");
        }
        if (isWritten) {
            DocumentSaver.warn("The report was exported.", findings);
        }
        return isWritten;
    }

    private static List<String> places(Document document) {
        List<String> buses = document.selection().stream()
                .filter(Bus.class::isInstance)
                .map(bus -> ((Bus) bus).getId())
                .toList();
        String fault = document.studies().fault();
        return buses.isEmpty() && !fault.isEmpty() ? List.of(fault) : buses;
    }
}
