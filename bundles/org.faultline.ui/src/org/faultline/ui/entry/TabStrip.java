package org.faultline.ui.entry;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.faultline.model.Finding;
import org.faultline.ui.shell.Icons;
import org.faultline.ui.shell.MainWindow;

/** A row of tabs that wraps, so that every tab and its mark stay in sight in a narrow view. */
final class TabStrip {
    private final Map<String, CLabel> tabs = new LinkedHashMap<>();
    private final Composite strip;
    private String chosen = "";

    TabStrip(Composite parent, Collection<String> names, Consumer<String> clicked) {
        strip = new Composite(parent, SWT.NO_FOCUS);
        var layout = new RowLayout();
        layout.spacing = 0;
        layout.marginTop = 0;
        strip.setLayout(layout);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .exclude(names.size() < 2)
                .applyTo(strip);
        for (String name : names) {
            var tab = new CLabel(strip, SWT.NONE);
            tab.setText(MainWindow.plain(name));
            tab.setData("tab", name);
            tab.setMargins(5, 4, 5, 6);
            tab.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            tab.addListener(SWT.MouseDown, event -> clicked.accept(name));
            tab.addListener(SWT.Paint, event -> {
                Point size = tab.getSize();
                int thickness = name.equals(chosen) ? 3 : 1;
                event.gc.setBackground(name.equals(chosen) ? EntryStyle.ACCENT : EntryStyle.GREY);
                event.gc.fillRectangle(0, size.y - thickness, size.x, thickness);
            });
            tabs.put(name, tab);
        }
    }

    String chosen() {
        return chosen;
    }

    void choose(String name) {
        chosen = name;
        tabs.forEach((key, tab) -> {
            tab.setForeground(key.equals(name) ? EntryStyle.ACCENT : null);
            tab.redraw();
        });
    }

    /** The tab so many places after the chosen one. */
    String next(int step) {
        List<String> names = List.copyOf(tabs.keySet());
        return names.get(Math.floorMod(names.indexOf(chosen) + step, names.size()));
    }

    void mark(String name, Optional<Finding.Severity> severity) {
        CLabel tab = Objects.requireNonNull(tabs.get(name));
        Image image = severity.isPresent() ? Icons.of(severity.get()) : null;
        if (tab.getImage() != image) {
            tab.setImage(image);
            tab.requestLayout();
        }
    }
}
