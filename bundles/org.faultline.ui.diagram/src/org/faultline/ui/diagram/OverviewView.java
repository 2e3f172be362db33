package org.faultline.ui.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.faultline.diagram.Box;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentView;

/** The whole diagram in small, with a frame around what the editor shows. A click or a drag moves the frame. */
public final class OverviewView extends DocumentView {
    @Override
    protected void createContent(Composite parent, Document document) {
        var canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        ScenePainter.tint(canvas, Colours.PAPER);
        // An editor may come to the front before it has made its pages.
        parent.getDisplay().asyncExec(() -> DiagramSheet.of(document)
                .filter(sheet -> !canvas.isDisposed())
                .ifPresent(sheet -> new Miniature(canvas, sheet).follow()));
    }

    /** Paints with hairlines and no text, so that it keeps up with scrolling. */
    private static final class Miniature {
        private static final int MARGIN = 6;
        private static final int REDRAW_MS = 150;

        private final Canvas canvas;
        private final DiagramSheet sheet;
        private Xy centre = new Xy(0, 0);
        private double scale = 1;
        private boolean due;

        Miniature(Canvas canvas, DiagramSheet sheet) {
            this.canvas = canvas;
            this.sheet = sheet;
        }

        void follow() {
            sheet.listen(canvas, this::redrawSoon);
            canvas.addListener(SWT.Paint, event -> paint(event.gc));
            canvas.addListener(SWT.MouseDown, this::scrollTo);
            canvas.addListener(SWT.MouseMove, event -> {
                if ((event.stateMask & SWT.BUTTON1) != 0) {
                    scrollTo(event);
                }
            });
            canvas.redraw();
        }

        /** An edit changes the sheet several times in quick succession, and one redrawing serves them all. */
        private void redrawSoon() {
            if (!due) {
                due = true;
                canvas.getDisplay().timerExec(REDRAW_MS, () -> {
                    due = false;
                    if (!canvas.isDisposed()) {
                        canvas.redraw();
                    }
                });
            }
        }

        private void scrollTo(Event event) {
            if (!sheet.canvas().isDisposed()) {
                sheet.camera()
                        .centreOn(centre.plus(
                                (event.x - canvas.getSize().x / 2.0) / scale,
                                (event.y - canvas.getSize().y / 2.0) / scale));
                canvas.redraw();
            }
        }

        private void paint(GC gc) {
            if (sheet.canvas().isDisposed() || sheet.scene().items().isEmpty()) {
                return;
            }
            Box all = sheet.scene().bounds();
            centre = all.centre();
            scale = Math.min(
                    0.5,
                    Math.min(
                            Math.max(1, canvas.getSize().x - 2 * MARGIN) / all.width(),
                            Math.max(1, canvas.getSize().y - 2 * MARGIN) / all.height()));
            for (SceneItem item : sheet.scene().items()) {
                for (Primitive primitive : item.figure()) {
                    if (primitive instanceof Primitive.Poly poly) {
                        gc.setForeground(
                                ScenePainter.colour(poly.stroke() == Primitive.NONE ? poly.fill() : poly.stroke()));
                        gc.drawPolyline(pixels(poly.points()));
                    } else if (primitive instanceof Primitive.Circle circle) {
                        int[] corner = pixels(List.of(circle.centre().plus(-circle.radius(), -circle.radius())));
                        int across = (int) Math.round(2 * circle.radius() * scale);
                        gc.setForeground(ScenePainter.colour(
                                circle.stroke() == Primitive.NONE ? circle.fill() : circle.stroke()));
                        gc.drawOval(corner[0], corner[1], across, across);
                    }
                }
            }
            int[] frame = pixels(sheet.camera().visible().corners());
            gc.setForeground(ScenePainter.colour(ScenePainter.ACCENT));
            gc.setBackground(ScenePainter.colour(ScenePainter.ACCENT));
            gc.drawPolygon(frame);
            gc.setAlpha(24);
            gc.fillPolygon(frame);
        }

        private int[] pixels(List<Xy> points) {
            var size = canvas.getSize();
            return points.stream()
                    .flatMapToInt(point ->
                            IntStream.of((int) Math.round((point.x() - centre.x()) * scale + size.x / 2.0), (int)
                                    Math.round((point.y() - centre.y()) * scale + size.y / 2.0)))
                    .toArray();
        }
    }
}
