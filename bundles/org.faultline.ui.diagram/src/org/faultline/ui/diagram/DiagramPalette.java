package org.faultline.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.DefaultPaletteViewerPreferences;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.palette.PaletteViewerPreferences;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.model.Field;
import org.faultline.model.Terminal;
import org.faultline.model.network.NetworkPackage;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.shell.KindIcons;

/** The palette: a tool for each kind of bus and element, in drawers. */
@NonNullByDefault({})
final class DiagramPalette {
    /** GEF keeps an image for each descriptor for good, so all palettes share them. */
    private static final Map<EClass, ImageDescriptor> ICONS = new HashMap<>();

    private static final int PADDING = 46;

    private DiagramPalette() {}

    /** Makes the palette of a sheet, as wide as its longest label. */
    static Control create(Composite parent, DiagramSheet sheet) {
        var preferences = new DefaultPaletteViewerPreferences(new PreferenceStore());
        FontDescriptor small = JFaceResources.getDialogFontDescriptor().increaseHeight(-2);
        preferences.setFontData(small.getFontData()[0]);
        preferences.setAutoCollapseSetting(PaletteViewerPreferences.COLLAPSE_NEVER);
        var viewer = new PaletteViewer();
        viewer.setPaletteViewerPreferences(preferences);
        viewer.enableVerticalScrollbar(true);
        var canvas = (FigureCanvas) viewer.createControl(parent);
        SheetViewer.paintNatively(canvas);
        canvas.setBackground(ColorConstants.button);
        EditDomain domain = sheet.viewer().getEditDomain();
        domain.setPaletteViewer(viewer);
        domain.setPaletteRoot(root(sheet));
        // The keys, and Esc above all, belong to the diagram.
        canvas.addListener(SWT.MouseUp, event -> sheet.canvas().setFocus());
        Font font = JFaceResources.getResources().create(small);
        int widest = NetworkParts.kinds().stream()
                .mapToInt(kind -> FigureUtilities.getTextWidth(Field.labelOf(kind), font))
                .max()
                .orElse(0);
        GridDataFactory.fillDefaults().hint(widest + PADDING, 1).applyTo(canvas);
        return canvas;
    }

    private static PaletteRoot root(DiagramSheet sheet) {
        var root = new PaletteRoot();
        var select = new SelectionToolEntry("Select", "Select and move, or drag a rectangle");
        select.setSmallIcon(DiagramToolBar.icon("select"));
        var tools = new PaletteGroup("Tools");
        tools.add(select);
        root.add(tools);
        root.setDefaultEntry(select);
        var network = new PaletteDrawer("Buses and branches");
        var plant = new PaletteDrawer("Sources and loads");
        NetworkParts.kinds().stream()
                .filter(kind -> kind != NetworkPackage.Literals.COUPLING)
                .forEach(kind -> (Terminal.of(kind).size() == 1 ? plant : network).add(entry(sheet, kind)));
        root.add(network);
        root.add(plant);
        return root;
    }

    private static ToolEntry entry(DiagramSheet sheet, EClass kind) {
        ImageDescriptor icon = ICONS.computeIfAbsent(kind, key -> KindIcons.descriptor(key, 16));
        return new ToolEntry(Field.labelOf(kind), EcoreUtil.getAnnotation(kind, Field.ANNOTATION, "help"), icon, icon) {
            @Override
            public Tool createTool() {
                return NetworkPackage.Literals.BUS.isSuperTypeOf(kind)
                        ? new BusTool(sheet, kind)
                        : new ElementTool(sheet, kind);
            }
        };
    }
}
