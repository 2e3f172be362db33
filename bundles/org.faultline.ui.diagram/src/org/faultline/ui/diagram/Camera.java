package org.faultline.ui.diagram;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Viewport;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.LayerConstants;
import org.eclipse.swt.SWT;
import org.faultline.diagram.Box;
import org.faultline.diagram.Xy;

/** Which part of a diagram is in view, and how large. */
public final class Camera {
    private static final double LEAST = 0.02;
    private static final double MOST = 6;
    private static final double STEP = 1.25;
    private static final double MARGIN = 20;

    private final DiagramSheet sheet;
    private final SheetViewer viewer;
    private final Viewport viewport;

    /** Sets how far the view can scroll. */
    private final Figure range = new Figure();

    /** Until the user zooms or scrolls, the diagram is fitted again when the window changes width. */
    private boolean fitted = true;

    /** Until the user works on it, it is also fitted again as results arrive. */
    private boolean untouched = true;

    private int lastWidth;

    Camera(DiagramSheet sheet, SheetViewer viewer) {
        this.sheet = sheet;
        this.viewer = viewer;
        FigureCanvas canvas = viewer.canvas();
        viewport = canvas.getViewport();
        viewer.zoomManager().setZoomLevels(new double[] {LEAST, 1, MOST});
        viewer.layer(LayerConstants.CONNECTION_LAYER).add(range);
        viewport.addPropertyChangeListener(Viewport.PROPERTY_VIEW_LOCATION, event -> sheet.tell());
        canvas.addListener(SWT.Resize, event -> {
            if (fitted && width() != lastWidth) {
                frame();
            } else {
                follow();
            }
            lastWidth = width();
        });
        canvas.addListener(SWT.MouseDown, event -> hold());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> steer());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> steer());
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            if ((event.stateMask & SWT.SHIFT) != 0) {
                pan(0, -20 * event.count);
            } else {
                zoomAbout(zoom() * Math.pow(STEP, Math.max(-1, Math.min(1, event.count / 3.0))), event.x, event.y);
            }
        });
    }

    public double zoom() {
        return viewer.zoomManager().getZoom();
    }

    public Xy toDiagram(double x, double y) {
        Point corner = viewport.getViewLocation();
        return new Xy((x + corner.x) / zoom(), (y + corner.y) / zoom());
    }

    public Point toControl(Xy point) {
        Point corner = viewport.getViewLocation();
        return new Point(
                (int) Math.round(point.x() * zoom()) - corner.x, (int) Math.round(point.y() * zoom()) - corner.y);
    }

    /** The part of the diagram that is in view. */
    public Box visible() {
        return Box.of(toDiagram(0, 0), toDiagram(width(), height()));
    }

    public void centreOn(Xy point) {
        steer();
        place(zoom(), point, width() / 2.0, height() / 2.0);
    }

    void zoomIn() {
        zoomTo(zoom() * STEP);
    }

    void zoomOut() {
        zoomTo(zoom() / STEP);
    }

    void zoomTo(double zoom) {
        zoomAbout(zoom, width() / 2.0, height() / 2.0);
    }

    /** Shows the whole diagram, never above 100 %. */
    void fit() {
        fitted = true;
        untouched = true;
        frame();
    }

    private void frame() {
        if (sheet.scene().items().isEmpty()) {
            place(1, new Xy(0, 0), 0, 0);
        } else {
            Box all = sheet.scene().bounds().grown(MARGIN);
            place(
                    Math.min(1, Math.min(width() / all.width(), height() / all.height())),
                    all.centre(),
                    width() / 2.0,
                    height() / 2.0);
        }
    }

    /** Brings a box into view, large enough to read. */
    void reveal(Box box) {
        if (zoom() < 0.6 || !box.corners().stream().allMatch(visible()::contains)) {
            steer();
            place(zoom() < 0.6 ? 1 : zoom(), box.centre(), width() / 2.0, height() / 2.0);
        }
    }

    /** @param dx in pixels */
    void pan(int dx, int dy) {
        steer();
        place(zoom(), toDiagram(dx, dy), 0, 0);
    }

    /** Keeps the view still from now on, whatever happens to the scene. */
    void hold() {
        untouched = false;
    }

    /** Follows a change of the scene or of the window's size. */
    void follow() {
        if (untouched) {
            frame();
        } else {
            place(zoom(), toDiagram(0, 0), 0, 0);
        }
    }

    private void steer() {
        hold();
        fitted = false;
    }

    private void zoomAbout(double zoom, double x, double y) {
        steer();
        place(zoom, toDiagram(x, y), x, y);
    }

    /** Puts a point of the diagram at a pixel. */
    private void place(double wanted, Xy point, double x, double y) {
        double zoom = Math.max(LEAST, Math.min(MOST, wanted));
        Box view = Box.sized(point.x() - x / zoom, point.y() - y / zoom, width() / zoom, height() / zoom);
        range.setBounds(ScenePainter.around(sheet.scene()
                .bounds()
                .grown(Math.max(width(), height()) / zoom / 2)
                .union(view)));
        viewer.zoomManager().setZoom(zoom);
        viewer.canvas().getLightweightSystem().getUpdateManager().performValidation();
        viewport.setViewLocation((int) Math.round(view.left() * zoom), (int) Math.round(view.top() * zoom));
        sheet.tell();
    }

    private int width() {
        return viewer.canvas().getClientArea().width;
    }

    private int height() {
        return viewer.canvas().getClientArea().height;
    }
}
