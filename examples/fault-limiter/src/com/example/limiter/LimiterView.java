package com.example.limiter;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.faultline.study.Table;
import org.faultline.ui.ResultContext;
import org.faultline.ui.ResultView;

/** Shows as a bar how much of its prospective current each limiter lets through. Only the workbench loads this class. */
public final class LimiterView implements ResultView {
    private Composite panel;

    @Override
    public Control create(Composite parent) {
        panel = new Composite(parent, SWT.NONE);
        panel.setLayout(new GridLayout(2, false));
        return panel;
    }

    @Override
    public void show(ResultContext context) {
        for (Control child : panel.getChildren()) {
            child.dispose();
        }
        Table table = context.result().table();
        if (table.id().equals(LimiterMethod.LIMITERS.id())) {
            for (int row = 0; row < table.rowCount(); row++) {
                addRow(table, row);
            }
        } else {
            addLabel("Run the method limiter to see what each limiter lets through.");
        }
        panel.layout();
    }

    private void addRow(Table table, int row) {
        double prospectiveKa = table.number(row, LimiterMethod.PROSPECTIVE.id());
        double limitedKa = table.number(row, LimiterMethod.LIMITED.id());
        String place = table.text(row, LimiterMethod.ID.id()) + ", fault at " + table.text(row, LimiterMethod.BUS.id());
        addLabel(
                prospectiveKa > 0
                        ? String.format(Locale.ROOT, "%s: %.2f kA of %.2f kA", place, limitedKa, prospectiveKa)
                        : place + ": no current");
        var bar = new ProgressBar(panel, SWT.NONE);
        bar.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        bar.setSelection((int) Math.round(100 * limitedKa / prospectiveKa));
    }

    /** SWT takes a single ampersand in a label for a mnemonic. */
    private void addLabel(String text) {
        new Label(panel, SWT.NONE).setText(text.replace("&", "&&"));
    }
}
