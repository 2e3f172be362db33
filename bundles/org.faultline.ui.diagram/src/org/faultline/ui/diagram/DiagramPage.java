package org.faultline.ui.diagram;

import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Xy;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.shell.FocusCommand;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.NetworkPage;

/** The network editor's page with the single-line diagram, its palette and its tool bar. */
public final class DiagramPage implements NetworkPage {
    private static final int MOST_PROBLEMS = 5;
    private static final int RULE = 0xD0D4D8;

    @Override
    public Control create(Composite parent, Document document) {
        var page = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                return DiagramSheet.of(document)
                        .map(sheet -> sheet.canvas().setFocus())
                        .orElse(false);
            }
        };
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        var top = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(top);
        GridDataFactory.fillDefaults().applyTo(top);
        MessageStrip scenario = MessageStrip.banner(page);
        MessageStrip offers = MessageStrip.banner(page);
        var middle = new Composite(page, SWT.NONE);
        ScenePainter.tint(middle, RULE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(0, 1)
                .spacing(1, 0)
                .applyTo(middle);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);

        var sheet = new DiagramSheet(middle, document, page, new MessageStrip(page));
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sheet.canvas());
        DiagramPalette.create(middle, sheet).moveAbove(sheet.canvas());
        var drawings = new DiagramManager(sheet, offers);
        new DiagramToolBar(top, sheet).fill(drawings);
        sheet.listen(scenario, () -> scenario.announce(sheet.overlay().scenarioWarning()));
        bind(page, sheet, drawings);
        showToolTips(sheet);
        page.addListener(SWT.Dispose, event -> CopiedAssets.release(document));
        sheet.rebuild();
        drawings.begin();
        return page;
    }

    private static void bind(Control page, DiagramSheet sheet, DiagramManager drawings) {
        Control canvas = sheet.canvas();
        var actions = new SelectionActions(sheet);
        var pointer = new Point(-1, -1);
        canvas.addListener(SWT.MouseMove, event -> pointer.setLocation(event.x, event.y));
        Runnable paste = () -> {
            Xy at = sheet.camera().toDiagram(pointer.x, pointer.y);
            Box view = sheet.camera().visible();
            CopiedAssets.paste(sheet, view.grown(-2 * Diagrams.GRID).contains(at) ? at : view.centre());
        };
        FocusCommand.CUT.on(canvas, actions::cut);
        FocusCommand.COPY.on(canvas, () -> CopiedAssets.copy(sheet, false));
        FocusCommand.PASTE.on(canvas, paste);
        FocusCommand.DELETE.on(canvas, () -> actions.delete("Delete"));
        FocusCommand.SELECT_ALL.on(canvas, actions::selectAll);
        FocusCommand.RENAME.on(canvas, actions::rename);
        FocusCommand.ROTATE.on(canvas, actions::rotate);
        FocusCommand.ZOOM_IN.on(page, sheet.camera()::zoomIn);
        FocusCommand.ZOOM_OUT.on(page, sheet.camera()::zoomOut);
        FocusCommand.ZOOM_TO_FIT.on(page, sheet.camera()::fit);
        FocusCommand.EXPORT_DIAGRAM.on(page, () -> DiagramExport.ask(sheet));

        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(new ContextMenu(sheet, drawings, paste)::fill);
        sheet.viewer().setContextMenu(menu);
    }

    private static void showToolTips(DiagramSheet sheet) {
        Control canvas = sheet.canvas();
        // After an edit or a calculation it could be wrong, until the pointer moves.
        sheet.document().listen(canvas, notice -> canvas.setToolTipText(null));
        canvas.addListener(SWT.MouseMove, event -> {
            String tip = (event.stateMask & SWT.BUTTON_MASK) != 0
                    ? ""
                    : sheet.itemAt(sheet.camera().toDiagram(event.x, event.y))
                            .map(item -> describe(sheet.document(), item.asset()))
                            .orElse("");
            if (!tip.equals(Objects.requireNonNullElse(canvas.getToolTipText(), ""))) {
                canvas.setToolTipText(tip.isEmpty() ? null : tip);
            }
        });
    }

    private static String describe(Document document, Asset asset) {
        var tip = new StringJoiner("\n");
        tip.add(Field.labelOf(asset.eClass()) + " " + NetworkParts.label(asset));
        if (asset instanceof Element element) {
            tip.add(ShapeEdits.buses(element)
                    .map(Bus::getId)
                    .collect(Collectors.joining(" – ", "Connected to ", ""))
                    .replaceFirst("^Connected to $", "Not connected"));
        }
        if (asset instanceof Switch device) {
            tip.add(device.isClosed() ? "Closed; a double click opens it" : "Open; a double click closes it");
        }
        if (asset instanceof Line) {
            for (Coupling coupling : NetworkParts.couplingsOf(document.network(), Set.of(asset), 1)) {
                Line other = coupling.getFirstLine() == asset ? coupling.getSecondLine() : coupling.getFirstLine();
                if (other != null && coupling.isInService()) {
                    tip.add("Coupled to " + NetworkParts.label(other) + " by " + coupling.getId());
                }
            }
        }
        if (!Assets.isInService(asset)) {
            tip.add(
                    asset instanceof Line line && Assets.isEarthed(line)
                            ? "Out of service, and earthed at both ends"
                            : "Out of service");
        }
        document.studies().problems().stream()
                .filter(finding -> finding.id().equals(asset.getId()))
                .limit(MOST_PROBLEMS)
                .forEach(finding -> tip.add(finding.severity().word() + ": " + finding.text()));
        return MainWindow.plain(tip.toString());
    }
}
