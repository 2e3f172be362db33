package org.faultline.ui.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Finding;
import org.faultline.ui.shell.MainWindow;

/** Small pieces that the views of this package share. */
final class ResultWidgets {
    static final Color QUIET = new Color(96, 106, 116);
    static final Color RULE = new Color(220, 224, 228);
    static final Color ERROR = new Color(178, 34, 34);
    static final Color AMBER = new Color(255, 224, 150);
    static final Color RED = new Color(250, 212, 208);
    static final String CHOOSE =
            "Choose a location: select a bus in the diagram or the network tree, or a row in the table.";

    private static final int FIRST_ERRORS = 5;

    private ResultWidgets() {}

    /** A composite whose children stand one above the other, with no margin. */
    static Composite stack(Composite parent) {
        var stack = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(stack);
        return stack;
    }

    /** A row of controls across a {@link #stack}. */
    static Composite bar(Composite parent, int columns) {
        var bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(6, 2)
                .spacing(6, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    /** Keeps the workbench's theme from setting a control's colours. */
    static <T extends Control> T unthemed(T control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        return control;
    }

    /** A thin line across a {@link #stack}. */
    static void rule(Composite parent) {
        var rule = unthemed(new Composite(parent, SWT.NO_FOCUS));
        rule.setEnabled(false);
        rule.setBackground(RULE);
        GridDataFactory.fillDefaults().hint(1, 1).indent(0, 2).applyTo(rule);
    }

    /** Has a control take the spare width of its row, however much it would like. */
    static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** One line that is shortened to fit, with the whole in its tool tip. */
    static CLabel caption(Composite parent) {
        var caption = new CLabel(parent, SWT.NONE);
        caption.setMargins(0, 1, 0, 1);
        caption.setText(" ");
        return wide(caption);
    }

    static void say(CLabel caption, String text) {
        String line = text.isEmpty() ? " " : MainWindow.plain(text.replaceAll("\\R", " "));
        if (!line.equals(caption.getText())) {
            caption.setText(line);
            caption.setToolTipText(MainWindow.plain(text));
        }
    }

    static Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.NONE);
        label.setText(MainWindow.plain(text));
        return label;
    }

    static Button button(Composite parent, int style, String text, Runnable action) {
        var button = new Button(parent, style);
        if (style == SWT.CHECK) {
            // With the theme's background, GTK draws the tick white on white.
            unthemed(button);
        }
        button.setText(MainWindow.plain(text));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    static Link link(Composite parent, String text, Runnable action) {
        var link = new Link(parent, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    static Text filter(Composite parent, Consumer<String> changed) {
        var text = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        text.setMessage("Filter");
        GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.accept(text.getText()));
        return text;
    }

    /** Shows a control of a grid, or takes it out, and says whether that is a change and so needs a layout. */
    static boolean include(Control control, boolean wanted) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        var data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == wanted;
        data.exclude = !wanted;
        control.setVisible(wanted);
        return changed;
    }

    static String withUnit(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The first few errors, one on each line. */
    static String errors(List<Finding> findings) {
        List<Finding> errors = findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
        String first = errors.stream().limit(FIRST_ERRORS).map(Finding::text).collect(Collectors.joining("\n"));
        return errors.size() > FIRST_ERRORS ? first + "\nand " + (errors.size() - FIRST_ERRORS) + " more" : first;
    }
}
