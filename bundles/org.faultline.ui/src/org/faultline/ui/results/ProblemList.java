package org.faultline.ui.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.Icons;
import org.faultline.ui.shell.MainWindow;

/** The findings of one network, with their counts and filters. */
final class ProblemList {
    private static final TableType TYPE = new TableType("problems", "What is wrong, doubtful or assumed.");

    private final Document document;
    private final Composite bar;
    private final Label errors;
    private final Button warnings;
    private final Button notes;
    private final ContentOrMessage deck;
    private final ResultTableWidget grid;
    private final Label message;
    private @Nullable List<Finding> all;
    private List<Finding> listed = List.of();

    ProblemList(Composite area, Document document) {
        this.document = document;
        bar = ResultWidgets.bar(area, 5);
        errors = ResultWidgets.label(bar, "");
        warnings = ResultWidgets.button(bar, SWT.CHECK, "", this::fill);
        warnings.setSelection(true);
        notes = ResultWidgets.button(bar, SWT.CHECK, "", this::fill);
        notes.setSelection(true);
        ResultWidgets.wide(ResultWidgets.label(bar, ""));
        deck = new ContentOrMessage(area);
        grid = new ResultTableWidget(deck.area());
        message = ResultWidgets.wide(new Label(ResultWidgets.bar(area, 1), SWT.WRAP));
        ResultWidgets.filter(bar, text -> {
            grid.setFilter(text);
            describe();
        });
        grid.setIcons(row -> Icons.of(listed.get(row).severity()));
        grid.onPick(this::describe);
        grid.onOpen(row -> reveal(listed.get(row)));
    }

    void refresh() {
        List<Finding> problems = document.studies().problems();
        if (problems != all) {
            all = problems;
            errors.setText(count(problems, Severity.ERROR));
            warnings.setText(count(problems, Severity.WARNING));
            notes.setText(count(problems, Severity.INFO));
            bar.layout();
            fill();
        }
    }

    private void fill() {
        List<Finding> problems = document.studies().problems();
        listed = problems.stream()
                .filter(finding -> finding.severity() != Severity.WARNING || warnings.getSelection())
                .filter(finding -> finding.severity() != Severity.INFO || notes.getSelection())
                .toList();
        Map<List<?>, String> labels = new HashMap<>();
        grid.show(Table.of(TYPE, "", listed)
                .text(
                        Column.of("severity", "Severity", ""),
                        finding -> ResultWidgets.capital(finding.severity().word()))
                .text(
                        Column.of(ResultRowKeys.ID, "Element", ""),
                        finding -> finding.id().isEmpty() ? "Network" : finding.id())
                .text(Column.of("field", "Field", ""), finding -> subject(finding)
                        .map(EObject::eClass)
                        .map(type -> labels.computeIfAbsent(
                                List.of(type, finding.attribute()), key -> label(type, finding.attribute())))
                        .orElse(finding.attribute()))
                .text(Column.of("message", "Message", ""), Finding::message)
                .build());
        if (problems.isEmpty()) {
            deck.say("No problems.");
        } else {
            deck.show(grid.control());
        }
        describe();
    }

    /** Gives the selected message in full, since its column may be too narrow. */
    private void describe() {
        int[] rows = grid.selected();
        String hint = listed.isEmpty() ? "" : "Double-click a row to go to its field.";
        message.setText(MainWindow.plain(rows.length == 1 ? listed.get(rows[0]).text() : hint));
        message.setForeground(rows.length == 1 ? null : ResultWidgets.QUIET);
        message.requestLayout();
    }

    private void reveal(Finding finding) {
        subject(finding).ifPresent(object -> document.reveal(object, finding.attribute()));
    }

    private Optional<EObject> subject(Finding finding) {
        return finding.id().isEmpty()
                ? Optional.of(document.network())
                : document.asset(finding.id()).map(EObject.class::cast);
    }

    private static String label(EClass type, String attribute) {
        return Field.withAttached(type).stream()
                .filter(field -> field.name().equals(attribute))
                .map(Field::label)
                .findFirst()
                .orElse(attribute);
    }

    private static String count(List<Finding> findings, Severity severity) {
        return ResultWidgets.count(
                (int) findings.stream()
                        .filter(finding -> finding.severity() == severity)
                        .count(),
                severity.word());
    }
}
