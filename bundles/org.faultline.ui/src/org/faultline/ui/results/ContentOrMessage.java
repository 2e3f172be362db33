package org.faultline.ui.results;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.faultline.ui.shell.MainWindow;

/** An area that shows either its content or a message in its place. */
final class ContentOrMessage {
    private final Composite area;
    private final StackLayout layout = new StackLayout();
    private final Composite page;
    private final Label message;
    private final Link link;
    private Runnable action = () -> {};

    ContentOrMessage(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        area.setLayout(layout);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(area);
        }
        page = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(page);
        message = ResultWidgets.wide(new Label(page, SWT.WRAP));
        link = ResultWidgets.wide(ResultWidgets.link(page, "", () -> action.run()));
        say("");
    }

    /** The parent for the content. */
    Composite area() {
        return area;
    }

    void show(Control content) {
        if (layout.topControl != content) {
            layout.topControl = content;
            area.layout();
        }
    }

    void say(String text) {
        say(text, "", () -> {});
    }

    void say(String text, String linkText, Runnable linkAction) {
        action = linkAction;
        String markup = linkText.isEmpty() ? "" : "<a>" + linkText + "</a>";
        if (!message.getText().equals(MainWindow.plain(text)) || !link.getText().equals(markup)) {
            message.setText(MainWindow.plain(text));
            link.setText(markup);
            page.layout();
        }
        link.setVisible(!markup.isEmpty());
        show(page);
    }
}
