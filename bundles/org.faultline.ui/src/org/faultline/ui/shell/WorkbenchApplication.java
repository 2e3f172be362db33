package org.faultline.ui.shell;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.internal.Dropin;
import org.faultline.ui.document.RecoveryCopy;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The workbench as an Eclipse application. Its arguments are networks to open. */
public final class WorkbenchApplication implements IApplication {
    private static final Integer FAILED = 1;

    @Override
    public Object start(@Nullable IApplicationContext context) throws BundleException, IOException {
        // The command line starts quicker without these, so the product does not start them by itself.
        for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
            Platform.getBundle(name).start(Bundle.START_TRANSIENT);
        }
        Location state = Platform.getInstanceLocation();
        if (!state.isSet()) {
            // It is not locked: several workbenches may share it, and the last to close keeps its layout.
            state.set(new URL("file", null, stateFolder() + "/"), false);
        }
        Display.setAppName("Faultline");
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println("error: the workbench needs a display and GTK 3: " + e.getMessage());
            return FAILED;
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(filesOf(context)));
            RecoveryCopy.flush();
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** The start script puts a prefix before each of the user's arguments, which tells them from Eclipse's own. */
    private static List<Path> filesOf(@Nullable IApplicationContext context) {
        String prefix = System.getProperty("faultline.argumentPrefix", ":");
        Object given = context == null ? null : context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Stream.of(given instanceof String[] words ? words : new String[0])
                .filter(word -> word.startsWith(prefix))
                .map(word -> Path.of(word.substring(prefix.length())))
                .toList();
    }

    private static Path stateFolder() throws IOException {
        String base = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        Path folder = (base.isEmpty()
                        ? Path.of(
                                System.getenv().getOrDefault("HOME", System.getProperty("user.home")),
                                ".local",
                                "state")
                        : Path.of(base))
                .resolve("faultline");
        try {
            return Files.createDirectories(folder).toAbsolutePath();
        } catch (IOException e) {
            System.err.println(
                    "warning: cannot write in " + folder + ", so the layout and unsaved work will not be recovered");
            return Files.createTempDirectory("faultline");
        }
    }

    private static final class Advisor extends WorkbenchAdvisor {
        private final List<Path> files;
        private final Set<String> reported = new HashSet<>();

        Advisor(List<Path> files) {
            this.files = files;
        }

        @Override
        public void initialize(@Nullable IWorkbenchConfigurer configurer) {
            Objects.requireNonNull(configurer).setSaveAndRestore(true);
            TabSelection.install(Display.getCurrent());
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.ID;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
            return new WindowAdvisor(Objects.requireNonNull(configurer));
        }

        @Override
        public void postStartup() {
            Display.getCurrent().asyncExec(() -> {
                DocumentOpener.offerRecovery();
                files.forEach(DocumentOpener::open);
                StartPage.fillEmptyWindow();
                reportDropins();
            });
        }

        /** Eclipse would only log it, and the command would seem to do nothing. A failure in painting recurs, so each is shown once. */
        @Override
        public void eventLoopException(@Nullable Throwable failure) {
            super.eventLoopException(failure);
            if (reported.add(String.valueOf(failure))) {
                Display.getCurrent()
                        .asyncExec(() -> FindingsDialog.show(
                                "What you asked for may not have been done. " + Platform.getLogFileLocation()
                                        + " has the details.",
                                new DataException("an unexpected failure: " + failure).findings()));
            }
        }

        private static void reportDropins() {
            var findings = new Findings();
            for (String warning : Dropin.warnings()) {
                System.err.println("warning: " + warning);
                findings.add(Severity.WARNING, warning);
            }
            if (!findings.list().isEmpty()) {
                FindingsDialog.show("Some drop-ins in " + Dropin.folder() + " are not installed.", findings.list());
            }
        }
    }
}
