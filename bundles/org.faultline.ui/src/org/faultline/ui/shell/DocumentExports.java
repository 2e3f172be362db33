package org.faultline.ui.shell;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.faultline.study.Table;
import org.faultline.study.text.Csv;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudyRunner;

/** Writes copies of a document's network and results. The document stays tied to its own file. */
public final class DocumentExports {
    private static final String CSV = ".csv";

    private DocumentExports() {}

    /** Writes a file in the background, whole or not at all. If that fails, a dialog says why. */
    public static void write(String failureTitle, Path file, AtomicFile.Content content) {
        MainWindow.await(failureTitle, cancelled -> {
            try {
                AtomicFile.replace(file, content);
            } catch (IOException e) {
                throw new DataException("cannot write " + file + ": " + NetworkFile.cause(e));
            }
            return file;
        });
    }

    /** Asks for a file, in any format but CSV, which is a folder. */
    static void network(Document document) {
        List<String> endings = NetworkFile.endings(true).stream()
                .filter(ending -> !ending.equals(CSV))
                .sorted(Comparator.comparing(ending -> !ending.equals(".xlsx")))
                .toList();
        MainWindow.askWhereToWrite("Export the network", document, endings).ifPresent(file -> network(document, file));
    }

    static void csvFiles(Document document) {
        String title = "Export the network into a folder";
        var dialog = new DirectoryDialog(MainWindow.shell());
        dialog.setText(title);
        dialog.setFilterPath(MainWindow.folderOf(document));
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        String[] present = Path.of(chosen).toFile().list((folder, name) -> name.toLowerCase(Locale.ROOT)
                .endsWith(CSV));
        String question =
                chosen + " has CSV files. Those named after a kind of data, such as Bus.csv, will be replaced.";
        if (present == null
                || present.length == 0
                || MessageDialog.openConfirm(MainWindow.shell(), title, MainWindow.plain(question))) {
            network(document, Path.of(chosen));
        }
    }

    static void results(Document document) {
        MainWindow.askWhereToWrite("Export the results", document, List.of(CSV)).ifPresent(file -> {
            String failureTitle = "The results were not exported.";
            if (refusesOldResults(failureTitle, document)) {
                return;
            }
            Table table = document.studies().outcome().orElseThrow().result().table();
            write(failureTitle, file, out -> {
                var writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                Csv.write(table, writer);
                writer.flush();
            });
        });
    }

    /** Says so if the results have gone out of date since the command was chosen, as by text that it applied. */
    static boolean refusesOldResults(String failureTitle, Document document) {
        boolean old = document.studies().state() != StudyRunner.State.CURRENT;
        if (old) {
            FindingsDialog.show(
                    failureTitle,
                    new DataException("the results are not up to date; run the study, and export again").findings());
        }
        return old;
    }

    private static void network(Document document, Path path) {
        Network snapshot = document.snapshot();
        var findings = new Findings();
        MainWindow.await("The network was not exported.", cancelled -> {
                    new NetworkFile(path).write(snapshot, findings);
                    return path;
                })
                .ifPresent(written -> DocumentSaver.warn("The network was exported.", findings));
    }
}
