package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Box;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Xy;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Switch;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;

/** What the menus and the keys do to the selection. */
record SelectionActions(DiagramSheet sheet) {
    private static final Field EARTHED = Field.named(NetworkPackage.Literals.LINE_OUTAGE, "earthed");

    /** Toggles a switch, and shows the properties of anything else. */
    void open(Asset asset) {
        if (asset instanceof Switch device) {
            setClosed(List.of(device), !device.isClosed());
        } else {
            MainWindow.showView(Perspective.PROPERTIES);
        }
    }

    void setClosed(List<Switch> switches, boolean closed) {
        edit(closed ? "Close Switch" : "Open Switch", () -> switches.forEach(device -> device.setClosed(closed)));
    }

    void setInService(boolean on) {
        edit(on ? "Put in Service" : "Take out of Service", () -> assets().forEach(asset -> {
            asset.setInService(on);
            if (on && asset instanceof Line line) {
                EARTHED.set(line, false);
            }
        }));
    }

    /** Takes the selected lines out of service, and earths them at both ends or removes their earths. */
    void setEarthed(boolean earthed) {
        edit(earthed ? "Take out and Earth" : "Remove Earths", () -> assets().forEach(line -> {
            line.setInService(false);
            EARTHED.set(line, earthed);
        }));
    }

    /** Couples the two selected lines, and shows the fields for the values. */
    void couple() {
        Document document = sheet.document();
        List<Asset> lines = assets();
        List<Coupling> made = new ArrayList<>();
        document.edit("Add Coupling", () -> made.add(NetworkParts.couple(document.network(), lines)));
        document.reveal(made.get(0), "r0OhmPerKm");
    }

    void selectAll() {
        sheet.select(sheet.scene().items().stream().map(SceneItem::asset).toList());
    }

    void rotate() {
        sheet.execute(new MoveEdits(sheet).rotate(sheet.selected()));
    }

    void cut() {
        CopiedAssets.copy(sheet, true);
        delete("Cut");
    }

    /** Deletes from the network, and says what else went. */
    void delete(String label) {
        Network network = sheet.document().network();
        List<Asset> assets = assets();
        long expected = Assets.all(network).count() - assets.size();
        long changes = changesOfScenarios(network);
        List<Element> units = network.getElements().stream()
                .filter(element -> UnitTransformers.of(element) != null)
                .toList();
        edit(label, () -> NetworkParts.delete(network, assets));
        long parted = units.stream()
                .filter(generator -> sheet.document().contains(generator) && UnitTransformers.of(generator) == null)
                .count();
        sheet.hint((counted(
                                expected - Assets.all(network).count(),
                                "connected element was",
                                "connected elements were",
                                "deleted too")
                        + counted(
                                changes - changesOfScenarios(network),
                                "change of a scenario was",
                                "changes of scenarios were",
                                "deleted too")
                        + counted(parted, "generator has lost its", "generators have lost their", "unit transformer"))
                .strip());
    }

    /** Takes shapes out of this diagram, with those of elements that are left with no busbar. */
    void removeFromDiagram() {
        Set<Asset> gone = new HashSet<>(assets());
        List<AssetShape> shapes = sheet.scene().items().stream()
                .filter(item -> gone.contains(item.asset()) || hangsOn(item, gone))
                .flatMap(item -> ShapeEdits.of(item).stream())
                .toList();
        edit("Remove from Diagram", () -> shapes.forEach(EcoreUtil::remove));
    }

    /** Drops the bends, and leaves the labels to find their own places. */
    void tidy() {
        List<AssetShape> shapes = sheet.selected().stream()
                .flatMap(item -> ShapeEdits.of(item).stream())
                .toList();
        edit(
                "Reset Bends and Label",
                () -> shapes.forEach(shape -> {
                    shape.setLabelDx(null);
                    shape.setLabelDy(null);
                    if (shape instanceof ElementShape symbol) {
                        symbol.getLeads().forEach(lead -> lead.getBends().clear());
                    }
                }));
    }

    /** Edits the id of the last asset selected. A name that only repeats the id goes on doing so. */
    void rename() {
        List<SceneItem> selected = sheet.selected();
        if (selected.isEmpty()) {
            return;
        }
        SceneItem item = selected.get(selected.size() - 1);
        Asset asset = item.asset();
        Box label = item.note(Role.LABEL).orElseThrow().box();
        Document document = sheet.document();
        sheet.camera().reveal(label);
        new InlineEditor(sheet, id -> NetworkParts.idProblem(document, asset, id), id -> {
                    if (document.contains(asset) && !id.equals(asset.getId())) {
                        edit("Rename", () -> {
                            if (Objects.equals(asset.getName(), asset.getId())) {
                                asset.setName(id);
                            }
                            NetworkParts.rename(document.network(), asset, id);
                        });
                    }
                })
                .open(Objects.requireNonNullElse(asset.getId(), ""), new Xy(label.left(), label.top()));
    }

    List<Asset> assets() {
        return sheet.selected().stream().map(SceneItem::asset).toList();
    }

    private static long changesOfScenarios(Network network) {
        return network.getScenarios().stream()
                .mapToLong(scenario -> scenario.getChanges().size())
                .sum();
    }

    /** A sentence about a number of things, or nothing for none. */
    private static String counted(long count, String one, String several, String rest) {
        return count == 0 ? "" : count + " " + (count == 1 ? one : several) + " " + rest + ". ";
    }

    private boolean hangsOn(SceneItem item, Set<Asset> buses) {
        List<SceneItem> busbars = LeadRoute.of(sheet, item)
                .flatMap(route -> route.busbar().stream())
                .toList();
        return !busbars.isEmpty() && busbars.stream().map(SceneItem::asset).allMatch(buses::contains);
    }

    private void edit(String label, Runnable change) {
        sheet.execute(new DiagramEdit(label, List.of(), twins -> change.run()));
    }
}
