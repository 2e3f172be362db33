package org.faultline.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.faultline.diagram.Diagrams;
import org.faultline.model.diagram.Diagram;
import org.osgi.framework.FrameworkUtil;

/** The bar above the diagram: which diagram is shown, and what can be done with it as a whole. */
final class DiagramToolBar {
    private final DiagramSheet sheet;
    private final Combo chooser;
    private final ToolBar bar;
    private final LocalResourceManager images;
    private List<Diagram> listed = List.of();

    DiagramToolBar(Composite parent, DiagramSheet sheet) {
        this.sheet = sheet;
        chooser = new Combo(parent, SWT.READ_ONLY);
        chooser.setToolTipText("The diagram shown");
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(chooser);
        bar = new ToolBar(parent, SWT.FLAT);
        images = new LocalResourceManager(JFaceResources.getResources(), bar);
    }

    static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(DiagramToolBar.class).getEntry("icons/" + name + ".svg"));
    }

    void fill(DiagramManager drawings) {
        Camera camera = sheet.camera();
        chooser.addListener(SWT.Selection, event -> {
            sheet.show(listed.get(chooser.getSelectionIndex()));
            sheet.canvas().setFocus();
        });
        button("add", "New diagram", drawings::create);
        button("rename", "Rename this diagram", drawings::rename);
        button("delete", "Delete this diagram, but not its equipment", drawings::delete);
        separator();
        button("layout", "Automatic layout", drawings::layOut);
        button("missing", "Add missing buses and elements", drawings::addMissing);
        separator();
        button("zoomOut", "Zoom out", camera::zoomOut);
        button("zoomIn", "Zoom in", camera::zoomIn);
        button("fit", "Zoom to fit", camera::fit);
        separator();
        ToolItem results = item(SWT.CHECK, "boxes", "Show results");
        results.setSelection(true);
        results.addListener(SWT.Selection, event -> sheet.overlay().showResults(results.getSelection()));
        button("export", "Export to SVG, PNG or PDF", () -> DiagramExport.ask(sheet));

        var zoom = new Label(bar.getParent(), SWT.RIGHT);
        zoom.setToolTipText("Zoom");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(zoom);
        sheet.listen(bar, () -> {
            String percent = Math.round(100 * camera.zoom()) + " %";
            if (!percent.equals(zoom.getText())) {
                zoom.setText(percent);
            }
            list();
        });
    }

    private void list() {
        List<Diagram> stored = Diagrams.of(sheet.document().network());
        listed = stored.isEmpty() ? List.of(sheet.diagram()) : stored;
        String[] names = listed.stream()
                .map(diagram -> Objects.requireNonNullElse(diagram.getName(), "Unnamed"))
                .toArray(String[]::new);
        if (!Arrays.equals(names, chooser.getItems())) {
            chooser.setItems(names);
        }
        if (chooser.getSelectionIndex() != listed.indexOf(sheet.diagram())) {
            chooser.select(listed.indexOf(sheet.diagram()));
        }
    }

    private void button(String icon, String tip, Runnable action) {
        item(SWT.PUSH, icon, tip).addListener(SWT.Selection, event -> {
            sheet.canvas().setFocus();
            action.run();
        });
    }

    private ToolItem separator() {
        return new ToolItem(bar, SWT.SEPARATOR);
    }

    private ToolItem item(int style, String icon, String tip) {
        var item = new ToolItem(bar, style);
        item.setImage(images.create(icon(icon)));
        item.setToolTipText(tip);
        return item;
    }
}
