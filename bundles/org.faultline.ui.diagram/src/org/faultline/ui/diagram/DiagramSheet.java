package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.network.Asset;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;

/** The diagram that an editor shows: its scene, its GEF viewer and its selection, kept in step with the document. */
public final class DiagramSheet {
    private static final Map<Document, DiagramSheet> OPEN = new HashMap<>();

    /** How far from a wire a click may be, in pixels. */
    private static final double REACH = 4;

    private final Document document;
    private final Control page;
    private final MessageStrip status;
    private final SheetViewer viewer;
    private final Camera camera;
    private final ResultOverlay overlay;
    private final GestureFeedback feedback = new GestureFeedback(this);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Diagram diagram = blank();
    private Scene scene = Scene.of(diagram);
    private boolean mirroring;
    private boolean hinting;
    private int revision;

    /** @param page while it is hidden, the scene is not kept up to date */
    DiagramSheet(Composite parent, Document document, Control page, MessageStrip status) {
        this.document = document;
        this.page = page;
        this.status = status;
        overlay = new ResultOverlay(document, this::refresh);
        viewer = new SheetViewer(parent, this);
        camera = new Camera(this, viewer);
        new DiagramEditDomain(this).addViewer(viewer);
        viewer.layer(LayerConstants.SCALED_FEEDBACK_LAYER).add(feedback);
        viewer.setContents(this);
        viewer.addSelectionChangedListener(event -> {
            if (!mirroring) {
                document.select(selected().stream().map(SceneItem::asset).toList(), this);
            }
        });
        document.listen(page, this::hear);
        page.addListener(SWT.Show, event -> rebuild());
        OPEN.put(document, this);
        page.addListener(SWT.Dispose, event -> {
            OPEN.remove(document);
            overlay.close();
        });
    }

    /** The sheet of a document's editor. */
    public static Optional<DiagramSheet> of(Document document) {
        return OPEN.containsKey(document) ? Optional.of(OPEN.get(document)) : Optional.empty();
    }

    /** The diagram shown. While the network has none, it is a blank one that the first edit attaches. */
    public Diagram diagram() {
        return diagram;
    }

    /** What is painted. */
    public Scene scene() {
        return scene;
    }

    public ScrollingGraphicalViewer viewer() {
        return viewer;
    }

    public Camera camera() {
        return camera;
    }

    public List<SceneItem> selected() {
        List<SceneItem> items = new ArrayList<>();
        for (Object part : viewer.getSelectedEditParts()) {
            if (part instanceof AssetPart selected) {
                items.add(selected.item());
            }
        }
        return items;
    }

    Document document() {
        return document;
    }

    FigureCanvas canvas() {
        return viewer.canvas();
    }

    GestureFeedback feedback() {
        return feedback;
    }

    ResultOverlay overlay() {
        return overlay;
    }

    /** Counts the edits, so that a gesture can tell that what it began on is gone. */
    int revision() {
        return revision;
    }

    Optional<SceneItem> itemAt(Xy point) {
        return scene.itemAt(point, REACH / camera.zoom());
    }

    /** Shows another diagram, whole. */
    void show(Diagram other) {
        viewer.getEditDomain().loadDefaultTool();
        diagram = other;
        rebuild();
        camera.fit();
    }

    void select(List<? extends Asset> assets) {
        document.select(assets, this);
        mirrorSelection();
    }

    /** Makes an edit as one step of the document's history, and selects what it added. */
    void execute(DiagramEdit edit) {
        WorkingCopies twins = WorkingCopies.real();
        camera.hold();
        viewer.getEditDomain().getCommandStack().execute(new Command(edit.label()) {
            @Override
            public void execute() {
                document.edit(edit.label(), () -> {
                    edit.change().accept(twins);
                    if (!document.contains(diagram) && !diagram.eContents().isEmpty()) {
                        document.network().getAttachments().add(diagram);
                    }
                });
            }
        });
        if (!twins.created().isEmpty()) {
            select(twins.created());
        }
    }

    /** Says what to do next, below the diagram. With nothing to say, that line tells what the results are. */
    void hint(String text) {
        status.say(text.isEmpty() ? overlay.caption() : text, false);
        hinting = !text.isEmpty();
    }

    void warn(String text) {
        status.say(text, true);
        hinting = true;
    }

    /** Calls a listener whenever the scene or the view changes, for as long as a widget lives. */
    void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    void tell() {
        listeners.forEach(Runnable::run);
    }

    void refresh() {
        if (page.getVisible()) {
            rebuild();
        }
    }

    /** Makes the scene anew, even while it is hidden. */
    void rebuild() {
        Diagram before = diagram;
        if (!document.contains(diagram)) {
            diagram = Diagrams.of(document.network()).stream()
                    .findFirst()
                    .orElseGet(() ->
                            before.eContainer() == null && before.eContents().isEmpty() ? before : blank());
        }
        scene = Scene.of(diagram, document.network(), overlay.decorations(diagram), ScenePainter::width);
        mirror(() -> viewer.getContents().refresh());
        mirrorSelection();
        if (!hinting) {
            hint("");
        }
        if (diagram != before && !scene.items().isEmpty()) {
            camera.fit();
        } else {
            camera.follow();
        }
    }

    private void hear(DocumentNotice notice) {
        if (notice instanceof DocumentNotice.Edited) {
            revision++;
            // What was said of the last edit may no longer be true, but a tool still waits for its click.
            hinting &= viewer.getEditDomain().getActiveTool() instanceof SheetTool;
            refresh();
        } else if (notice instanceof DocumentNotice.Calculated && overlay.hasChanged()) {
            refresh();
        } else if (notice instanceof DocumentNotice.Selected selected && selected.origin() != this) {
            mirrorSelection();
        }
    }

    private void mirrorSelection() {
        Map<?, ?> registry = viewer.getEditPartRegistry();
        List<?> parts = document.selection().stream()
                .filter(registry::containsKey)
                .map(registry::get)
                .toList();
        if (!parts.equals(viewer.getSelectedEditParts())) {
            mirror(() -> viewer.setSelection(new StructuredSelection(parts)));
        }
    }

    /** Changes the viewer without passing its selection back to the document. */
    private void mirror(Runnable change) {
        mirroring = true;
        try {
            change.run();
        } finally {
            mirroring = false;
        }
    }

    private static Diagram blank() {
        Diagram blank = DiagramFactory.eINSTANCE.createDiagram();
        blank.setName("Diagram 1");
        return blank;
    }
}
