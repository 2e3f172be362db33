package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Study;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.results.LabelledCombo.Option;

/** Loads, saves and deletes the studies that are kept in the network's file. */
final class SavedStudies {
    /** The study that was last loaded or saved. */
    private static final class Loaded {
        Optional<Study> study = Optional.empty();
    }

    /** An entry of the list: a study or none, as it is saved or as the form has changed it. */
    private record Entry(Optional<Study> study, boolean changed) {}

    private final Document document;
    private final Runnable reflow;
    private final Loaded loaded;
    private final LabelledCombo<Entry> chooser;
    private final Button save;
    private final Button delete;
    private final Composite naming;
    private final Text name;
    private final Label message;

    /** @param parent a grid of two columns */
    SavedStudies(Composite parent, Document document, Runnable reflow) {
        this.document = document;
        this.reflow = reflow;
        loaded = ViewMemory.of(document, Loaded.class, Loaded::new);
        ResultWidgets.label(parent, "Study");
        chooser = new LabelledCombo<>(parent, "Saved study", this::load);
        ResultWidgets.wide(chooser.control());
        ResultWidgets.label(parent, "");
        var buttons = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
        save = ResultWidgets.button(
                buttons, SWT.PUSH, "Save", () -> current().ifPresent(study -> write(study, "Save Study")));
        ResultWidgets.button(buttons, SWT.PUSH, "Save as…", () -> askForName(true));
        delete = ResultWidgets.button(buttons, SWT.PUSH, "Delete", () -> current()
                .ifPresent(study -> document.edit(
                        "Delete Study", () -> document.network().getStudies().remove(study))));

        naming = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(naming);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(naming);
        name = ResultWidgets.wide(new Text(naming, SWT.BORDER));
        name.setMessage("Name of the study");
        name.addListener(SWT.DefaultSelection, event -> saveAs());
        name.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                askForName(false);
            }
        });
        ResultWidgets.button(naming, SWT.PUSH, "OK", this::saveAs);
        ResultWidgets.button(naming, SWT.PUSH, "Cancel", () -> askForName(false));
        message = new Label(naming, SWT.WRAP);
        message.setForeground(ResultWidgets.ERROR);
        GridDataFactory.fillDefaults().span(3, 1).hint(40, SWT.DEFAULT).applyTo(message);
        ResultWidgets.include(naming, false);
    }

    void refresh() {
        StudySetup setup = document.studies().setup();
        List<Study> studies = document.network().getStudies();
        Predicate<Study> same = study -> StudySetup.of(study).equals(setup);
        if (current().filter(same).isEmpty() && !setup.equals(StudySetup.DEFAULT)) {
            studies.stream().filter(same).findFirst().ifPresent(study -> loaded.study = Optional.of(study));
        }
        Optional<Study> current = current();
        boolean changed =
                !current.map(StudySetup::of).orElse(StudySetup.DEFAULT).equals(setup);
        List<Option<Entry>> options =
                new ArrayList<>(List.of(new Option<>(new Entry(Optional.empty(), false), "Default settings")));
        studies.forEach(study -> options.add(new Option<>(new Entry(Optional.of(study), false), nameOf(study))));
        chooser.show(
                options,
                new Entry(current, changed),
                current.map(study -> nameOf(study) + " (changed)").orElse("Not saved"));
        save.setEnabled(current.isPresent() && changed);
        delete.setEnabled(current.isPresent());
    }

    private Optional<Study> current() {
        return loaded.study.filter(document::contains);
    }

    private void load(Entry entry) {
        if (!entry.changed()) {
            loaded.study = entry.study();
            document.studies().setSetup(entry.study().map(StudySetup::of).orElse(StudySetup.DEFAULT));
            refresh();
        }
    }

    private void askForName(boolean asking) {
        ResultWidgets.include(naming, asking);
        complain("");
        if (asking) {
            name.setText("");
            name.setFocus();
        }
    }

    private void saveAs() {
        String wanted = name.getText().strip();
        if (wanted.isEmpty()) {
            complain("Give the study a name.");
        } else if (document.network().getStudies().stream()
                .anyMatch(study -> wanted.equalsIgnoreCase(study.getName()))) {
            complain("There is a study of this name already.");
        } else {
            Study study = NetworkFactory.eINSTANCE.createStudy();
            study.setName(wanted);
            askForName(false);
            write(study, "Add Study");
        }
    }

    private void write(Study study, String label) {
        loaded.study = Optional.of(study);
        document.edit(label, () -> {
            document.studies().setup().writeTo(study);
            if (!document.contains(study)) {
                document.network().getStudies().add(study);
            }
        });
    }

    private void complain(String text) {
        message.setText(text);
        ResultWidgets.include(message, !text.isEmpty());
        reflow.run();
    }

    private static String nameOf(Study study) {
        return Objects.requireNonNullElse(study.getName(), "Unnamed");
    }
}
