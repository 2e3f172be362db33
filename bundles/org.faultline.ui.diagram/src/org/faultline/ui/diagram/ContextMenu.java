package org.faultline.ui.diagram;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;

/** Fills the diagram's context menu with what applies to the selection. */
record ContextMenu(DiagramSheet sheet, DiagramManager drawings, Runnable paste) {
    void fill(IMenuManager menu) {
        var actions = new SelectionActions(sheet);
        List<Asset> assets = actions.assets();
        boolean any = !assets.isEmpty();
        if (any) {
            fillState(menu, actions, assets);
        }
        menu.add(new Separator());
        add(menu, "Cu&t", any, actions::cut);
        add(menu, "&Copy", any, () -> CopiedAssets.copy(sheet, false));
        add(menu, "&Paste", !CopiedAssets.isEmpty(), paste);
        menu.add(new Separator());
        if (any) {
            add(menu, "Re&name", assets.size() == 1, actions::rename);
            add(menu, "R&otate", true, actions::rotate);
            menu.add(arrangement());
            add(menu, "Reset &Bends and Label", true, actions::tidy);
            menu.add(new Separator());
            add(
                    menu,
                    "Re&move from Diagram",
                    sheet.selected().stream().anyMatch(item -> item.shape() != null),
                    actions::removeFromDiagram);
            add(menu, "&Delete from Network", true, () -> actions.delete("Delete"));
        } else {
            add(menu, "Select &All", true, actions::selectAll);
            add(menu, "Add &Missing", true, drawings::addMissing);
            add(menu, "Automatic &Layout", true, drawings::layOut);
            add(menu, "Zoom to &Fit", true, sheet.camera()::fit);
        }
    }

    private void fillState(IMenuManager menu, SelectionActions actions, List<Asset> assets) {
        List<Switch> switches = assets.stream()
                .filter(Switch.class::isInstance)
                .map(Switch.class::cast)
                .toList();
        if (!switches.isEmpty()) {
            boolean closed = switches.stream().anyMatch(Switch::isClosed);
            add(menu, closed ? "Open &Switch" : "Close &Switch", true, () -> actions.setClosed(switches, !closed));
        }
        boolean inService = assets.stream().anyMatch(Assets::isInService);
        add(menu, inService ? "Take out of Ser&vice" : "Put in Ser&vice", true, () -> actions.setInService(!inService));
        if (assets.stream().allMatch(Line.class::isInstance)) {
            boolean earthed = assets.stream().allMatch(line -> Assets.isEarthed((Line) line));
            add(menu, earthed ? "Remove &Earths" : "Take out and &Earth", true, () -> actions.setEarthed(!earthed));
            add(menu, "Add Co&upling", assets.size() == 2, actions::couple);
        }
        if (assets.size() == 1 && assets.get(0) instanceof Bus bus) {
            add(menu, "E&xpand from Here", drawings.hasUndrawn(bus), () -> drawings.expand(bus));
            add(menu, "New Diagram of Its Nei&ghbourhood", true, () -> drawings.drawNeighbourhood(bus));
        }
        add(menu, "P&roperties", true, () -> MainWindow.showView(Perspective.PROPERTIES));
    }

    private MenuManager arrangement() {
        var menu = new MenuManager("&Align");
        var moves = new MoveEdits(sheet);

        int count = MoveEdits.placed(sheet.selected()).size();
        List<String> sides = List.of("&Left", "&Centre", "&Right", "&Top", "&Middle", "&Bottom");
        for (String side : sides) {
            int index = sides.indexOf(side);
            add(menu, side, count > 1, () -> sheet.execute(moves.align(sheet.selected(), index < 3, index % 3 / 2.0)));
        }
        menu.add(new Separator());
        add(menu, "Distribute &Horizontally", count > 2, () -> sheet.execute(moves.distribute(sheet.selected(), true)));
        add(menu, "Distribute &Vertically", count > 2, () -> sheet.execute(moves.distribute(sheet.selected(), false)));
        return menu;
    }

    private static void add(IMenuManager menu, String label, boolean enabled, Runnable run) {
        var action = new Action(label) {
            @Override
            public void run() {
                run.run();
            }
        };
        action.setEnabled(enabled);
        menu.add(action);
    }
}
