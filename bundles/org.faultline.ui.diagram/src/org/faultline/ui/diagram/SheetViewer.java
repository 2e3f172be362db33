package org.faultline.ui.diagram;

import java.util.Collection;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.GraphicsSource;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.faultline.diagram.Colours;
import org.faultline.model.network.Asset;

/** The GEF viewer of a sheet. It finds parts by the scene's geometry, and paints only within paint events. */
@NonNullByDefault({})
final class SheetViewer extends ScrollingGraphicalViewer {
    private final DiagramSheet sheet;
    private final Root root = new Root();

    /** GEF forgets its control when that is disposed of. */
    private final FigureCanvas canvas;

    SheetViewer(Composite parent, DiagramSheet sheet) {
        this.sheet = sheet;
        canvas = (FigureCanvas) createControl(parent);
        setRootEditPart(root);
        setEditPartFactory(
                (context, model) -> model instanceof Asset asset ? new AssetPart(sheet, asset) : new SheetPart(sheet));
        ScenePainter.tint(canvas, Colours.PAPER);
        canvas().setScrollBarVisibility(FigureCanvas.ALWAYS);
        paintNatively(canvas());
    }

    /** Draw2d would paint an image straight onto the window, which Wayland forbids and a scaled screen blurs. */
    static void paintNatively(FigureCanvas canvas) {
        canvas.getLightweightSystem().getUpdateManager().setGraphicsSource(new GraphicsSource() {
            @Override
            public Graphics getGraphics(Rectangle region) {
                if (!canvas.isDisposed()) {
                    canvas.redraw(region.x - 1, region.y - 1, region.width + 2, region.height + 2, false);
                }
                return null;
            }

            @Override
            public void flushGraphics(Rectangle region) {
                // No graphics were handed out.
            }
        });
    }

    FigureCanvas canvas() {
        return canvas;
    }

    ZoomManager zoomManager() {
        return root.getZoomManager();
    }

    IFigure layer(Object key) {
        return root.getLayer(key);
    }

    @Override
    @SuppressWarnings("rawtypes") // GEF 3.2 predates generics.
    public EditPart findObjectAtExcluding(Point location, Collection exclusions, Conditional condition) {
        return sheet.itemAt(sheet.camera().toDiagram(location.x, location.y))
                .map(item -> (EditPart) getEditPartRegistry().get(item.asset()))
                .orElse(getContents());
    }

    /** Zooms with the native transform, because Draw2d's emulated zoom leaves line widths unscaled. */
    private static final class Root extends ScalableFreeformRootEditPart {
        @Override
        protected ScalableFreeformLayeredPane createScaledLayers() {
            var layers = new ScalableFreeformLayeredPane() {
                @Override
                protected void paintClientArea(Graphics graphics) {
                    graphics.scale(getScale());
                    graphics.pushState();
                    paintChildren(graphics);
                    graphics.popState();
                    graphics.restoreState();
                }
            };
            var feedback = new FreeformLayer();
            feedback.setEnabled(false);
            layers.add(createGridLayer(), GRID_LAYER);
            layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
            layers.add(feedback, SCALED_FEEDBACK_LAYER);
            return layers;
        }
    }
}
