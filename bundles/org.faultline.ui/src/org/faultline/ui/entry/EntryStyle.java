package org.faultline.ui.entry;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.NetworkPackage;
import org.faultline.ui.shell.Icons;
import org.faultline.ui.shell.KindIcons;

/** The colours and icons that the views for data entry share. */
final class EntryStyle {
    static final Color ACCENT = new Color(0x1b, 0x6f, 0xb5);
    static final Color INK = new Color(0x20, 0x26, 0x2c);
    static final Color GREY = new Color(0x85, 0x8d, 0x95);
    static final Color QUIET = new Color(0x55, 0x60, 0x6b);
    static final Color REFUSED = new Color(0xfd, 0xdd, 0xd9);

    private EntryStyle() {}

    static Color of(Severity severity) {
        return switch (severity) {
            case ERROR -> new Color(0xb0, 0x2a, 0x1e);
            case WARNING -> new Color(0x8a, 0x5c, 0x00);
            case INFO -> ACCENT;
        };
    }

    static Image icon(EClass kind) {
        if (NetworkPackage.Literals.ASSET.isSuperTypeOf(kind)) {
            return KindIcons.image(kind);
        }
        return Icons.image(
                switch (kind.getName()) {
                    case "Network" -> "network";
                    case "Scenario" -> "scenario";
                    case "Study" -> "study";
                    case "VoltageLevel" -> "level";
                    default -> "properties";
                });
    }

    /** Keeps the workbench's theme from colouring a control. */
    static void keepColours(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
    }

    /** Adds an item to a menu. */
    static MenuItem item(Menu menu, String label, boolean enabled, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.setEnabled(enabled);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Gives a control a context menu that is filled anew each time it opens. */
    static void contextMenu(Control control, Consumer<Menu> filler) {
        var menu = new Menu(control);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
        });
        control.setMenu(menu);
    }

    static MenuItem separator(Menu menu) {
        return new MenuItem(menu, SWT.SEPARATOR);
    }
}
