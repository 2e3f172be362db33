package org.faultline.ui.entry;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.NetworkPage;

/** The editor's page with a table for each kind of bus or element. It does no work while it is hidden. */
public final class TablesPage implements NetworkPage {
    private @Nullable TablesPanel panel;
    private boolean shown;

    @Override
    public Control create(Composite parent, Document document) {
        var page = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                TablesPanel made = panel;
                return made != null && made.focus();
            }
        };
        page.setVisible(false);
        page.addListener(SWT.Show, event -> {
            TablesPanel known = panel;
            TablesPanel made = known != null ? known : new TablesPanel(page, document);
            panel = made;
            shown = true;
            made.resume();
        });
        page.addListener(SWT.Hide, event -> {
            whileShown(TablesPanel::pause);
            shown = false;
        });
        document.listen(page, notice -> whileShown(made -> made.noticed(notice)));
        return page;
    }

    private void whileShown(Consumer<TablesPanel> action) {
        TablesPanel made = panel;
        if (shown && made != null) {
            action.accept(made);
        }
    }
}
