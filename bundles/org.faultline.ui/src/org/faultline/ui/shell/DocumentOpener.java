package org.faultline.ui.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentFile;
import org.faultline.ui.document.RecoveryCopy;

/** Brings networks into the workbench: new ones, files, examples and recovered work. */
public final class DocumentOpener {
    private DocumentOpener() {}

    public static Document newNetwork() {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        return show(new Document(network, "Untitled", List.of()));
    }

    static void askForFile() {
        var dialog = new FileDialog(MainWindow.shell(), SWT.OPEN);
        dialog.setText("Open a network");
        String patterns = NetworkFile.endings(false).stream()
                .map(ending -> "*" + ending + ";*" + ending + ".gz")
                .collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        dialog.setFilterNames(
                new String[] {"Networks (" + String.join(", ", NetworkFile.endings(false)) + ")", "All files"});
        dialog.setFilterPath(RecentFiles.folder().toString());
        String chosen = dialog.open();
        if (chosen != null) {
            open(Path.of(chosen));
        }
    }

    static void askForFolder() {
        var dialog = new DirectoryDialog(MainWindow.shell());
        dialog.setText("Open a folder of CSV or CGMES files");
        dialog.setFilterPath(RecentFiles.folder().toString());
        String chosen = dialog.open();
        if (chosen != null) {
            open(Path.of(chosen));
        }
    }

    /** Opens a file, or goes to its editor if it is open. If it cannot be read, a dialog says why. */
    public static Optional<Document> open(Path given) {
        Path file = canonical(given);
        for (NetworkEditor editor : NetworkEditor.all()) {
            if (editor.document().storage().path().filter(file::equals).isPresent()) {
                editor.getSite().getPage().activate(editor);
                return Optional.of(editor.document());
            }
        }
        String stamp = DocumentFile.stampOf(file);
        String name = String.valueOf(file.getFileName());
        return read(given, name).map(document -> {
            // Another program's file is never overwritten by a plain Save.
            if (name.toLowerCase(Locale.ROOT).matches(".*\\.faultline(\\.gz)?")) {
                document.storage().attach(file, stamp);
            }
            RecentFiles.add(file);
            return show(document);
        });
    }

    /** Opens a copy, so that a save asks where to put it. */
    public static Optional<Document> openExample(Path file) {
        return read(file, String.valueOf(file.getFileName())).map(DocumentOpener::show);
    }

    /** The example networks that come with the product. */
    static List<Path> examples() {
        Path home = IPath.fromOSString(Platform.getInstallLocation().getURL().getPath())
                .toPath();
        try (var files = Files.list(Path.of(System.getProperty("faultline.root", home.toString()), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".faultline"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The name that an example gives itself. It stands in the file's first lines. */
    static String exampleName(Path file) {
        try (var lines = Files.lines(file)) {
            Matcher name = Pattern.compile(" name=\"([^\"&]+)\"")
                    .matcher(lines.limit(5).collect(Collectors.joining(" ")));
            return name.find() ? name.group(1) : String.valueOf(file.getFileName());
        } catch (IOException | UncheckedIOException e) {
            return String.valueOf(file.getFileName());
        }
    }

    /** Offers each piece of work that a crash left unsaved. */
    public static void offerRecovery() {
        for (RecoveryCopy.Leftover leftover : RecoveryCopy.leftovers()) {
            int choice = MessageDialog.open(
                    MessageDialog.QUESTION,
                    MainWindow.shell(),
                    "Recover unsaved work",
                    MainWindow.plain("Faultline ended before the changes to " + leftover.name() + " were saved."),
                    SWT.NONE,
                    "Recover",
                    "Discard",
                    "Ask Next Time");
            if (choice == 1) {
                leftover.discard();
            } else if (choice == 0) {
                read(leftover.copy(), leftover.name()).ifPresent(document -> {
                    leftover.original().ifPresent(file -> document.storage().attach(file, leftover.stamp()));
                    show(document).storage().markUnsaved();
                    leftover.discard();
                });
            }
        }
    }

    /** Puts a document's editor in the place of the start page. */
    public static Document show(Document document) {
        IWorkbenchPage page = MainWindow.page().orElseThrow();
        SafeRunner.run(() -> page.openEditor(new NetworkEditor.Input(document), NetworkEditor.ID));
        StartPage.close(page);
        return document;
    }

    static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    static Optional<Document> read(Path file, String name) {
        var findings = new Findings();
        return MainWindow.await(name + " cannot be opened.", cancelled -> {
            Network network = new NetworkFile(file).salvage(findings);
            if (findings.hasErrors()) {
                Calculator.named(Calculator.DEFAULT_ID).findProblems(new Request(network), findings);
                findings.throwIfErrors();
            }
            var document = new Document(network, name, findings.list());
            // No view has it yet, so the first copy need not hold up the UI thread.
            document.snapshot();
            return document;
        });
    }
}
