package org.faultline.ui.diagram;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.faultline.diagram.Colours;
import org.faultline.ui.shell.MainWindow;

/** A line of text above or below the diagram, with links to what can be done about it. */
final class MessageStrip extends Composite {
    private static final int NOTICE = 0xFFF4CE;
    private static final int WARNING = 0xC01818;

    private final CLabel label;

    MessageStrip(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 0).spacing(12, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        label = new CLabel(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
        label.setText(" ");
    }

    /** A strip that stands out, and takes room only while it has something to say. */
    static MessageStrip banner(Composite parent) {
        var strip = new MessageStrip(parent);
        ScenePainter.tint(strip, NOTICE);
        ScenePainter.tint(strip.label, NOTICE);
        strip.label.setForeground(ScenePainter.colour(Colours.INK));
        strip.setVisible(false);
        ((GridData) strip.getLayoutData()).exclude = true;
        return strip;
    }

    void say(String text, boolean warning) {
        label.setText(MainWindow.plain(text.replaceAll("\\R", " ")));
        label.setForeground(warning ? ScenePainter.colour(WARNING) : null);
    }

    /** Shows a banner with no links, or hides it if the text is empty. */
    void announce(String text) {
        if (!MainWindow.plain(text).equals(label.getText())) {
            Stream.of(getChildren()).filter(Link.class::isInstance).forEach(Control::dispose);
            label.setText(MainWindow.plain(text));
            setVisible(!text.isEmpty());
            ((GridData) getLayoutData()).exclude = text.isEmpty();
            arrange();
        }
    }

    /** Adds a link, which hides the banner and then acts. */
    void offer(String words, Runnable action) {
        var link = new Link(this, SWT.NONE);
        link.setText("<a>" + words + "</a>");
        ScenePainter.tint(link, NOTICE);
        link.addListener(SWT.Selection, event -> {
            announce("");
            action.run();
        });
        arrange();
    }

    private void arrange() {
        ((GridLayout) getLayout()).numColumns = getChildren().length;
        layout();
        getParent().layout();
    }
}
