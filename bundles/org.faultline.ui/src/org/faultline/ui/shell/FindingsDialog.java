package org.faultline.ui.shell;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Finding;

/** Shows findings in the words of the command line, all of them, as text that can be copied. */
public final class FindingsDialog extends MessageDialog {
    private final List<Finding> findings;

    private FindingsDialog(String title, List<Finding> findings, boolean failed) {
        super(
                MainWindow.shell(),
                "Faultline",
                null,
                MainWindow.plain(title),
                failed ? ERROR : WARNING,
                0,
                IDialogConstants.OK_LABEL);
        this.findings = findings;
        setShellStyle(getShellStyle() | SWT.RESIZE);
    }

    public static void show(String title, List<Finding> findings) {
        new FindingsDialog(
                        title,
                        findings,
                        findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR))
                .open();
    }

    @Override
    protected Control createCustomArea(@Nullable Composite parent) {
        var text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL);
        text.setText(findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .map(finding -> finding.severity().word() + ": " + finding.text())
                .collect(Collectors.joining("\n")));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(640, text.getLineHeight() * Math.min(16, 3 + findings.size()))
                .applyTo(text);
        return text;
    }
}
