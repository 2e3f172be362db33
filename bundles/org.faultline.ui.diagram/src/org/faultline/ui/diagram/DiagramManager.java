package org.faultline.ui.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.layout.AutoLayout;
import org.faultline.model.Assets;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.document.NetworkParts;

/** Adds and removes a network's diagrams, fills them automatically, and finds the one that shows an asset. */
final class DiagramManager {
    private final DiagramSheet sheet;
    private final Document document;
    private final Network network;
    private final MessageStrip banner;
    private final BackgroundLayout layouts;

    DiagramManager(DiagramSheet sheet, MessageStrip banner) {
        this.sheet = sheet;
        this.banner = banner;
        document = sheet.document();
        network = document.network();
        layouts = new BackgroundLayout(sheet, banner);
        document.listen(banner, this::hear);
    }

    /** Gives a network that has no diagram its first. */
    void begin() {
        if (!Diagrams.of(network).isEmpty()) {
            return;
        }
        if (Assets.all(network).findAny().isEmpty()) {
            document.prepare(() -> network.getAttachments().add(sheet.diagram()));
            sheet.hint("To begin, pick Bus in the palette and click on the sheet.");
            return;
        }
        layouts.draw(
                List.of(),
                this::begin,
                (copy, none) -> AutoLayout.fits(copy)
                        ? AutoLayout.whole(copy)
                        : AutoLayout.neighbourhood(firstInfeed(copy), AutoLayout.NEIGHBOURHOOD),
                drawn -> {
                    drawn.setName(freeName("Diagram"));
                    document.prepare(() -> network.getAttachments().add(drawn));
                    if (!AutoLayout.fits(network)) {
                        sheet.hint(
                                "The network is too large to draw whole. For more, right-click a bus and choose Expand from Here.");
                    }
                });
    }

    void create() {
        add(DiagramFactory.eINSTANCE.createDiagram(), freeName("Diagram"));
    }

    void rename() {
        Diagram diagram = sheet.diagram();
        UnaryOperator<String> problem = name -> name.isEmpty()
                ? "A name is needed"
                : !name.equals(diagram.getName()) && isTaken(name) ? "The name " + name + " is taken" : "";
        new InlineEditor(sheet, problem, name -> {
                    document.edit("Rename Diagram", () -> diagram.setName(name));
                    sheet.tell();
                })
                .open(
                        Objects.requireNonNullElse(diagram.getName(), ""),
                        sheet.camera().toDiagram(4, 4));
    }

    void delete() {
        Diagram diagram = sheet.diagram();
        document.edit("Delete Diagram", () -> EcoreUtil.remove(diagram));
    }

    /** Places anew all that the diagram shows. */
    void layOut() {
        Diagram diagram = sheet.diagram();
        List<Asset> shown = sheet.scene().items().stream().map(SceneItem::asset).toList();
        if (shown.isEmpty()) {
            addMissing();
            return;
        }
        layouts.draw(shown, this::layOut, AutoLayout::of, drawn -> {
            document.edit("Automatic Layout", () -> {
                diagram.getBusbars().clear();
                diagram.getSymbols().clear();
                transfer(drawn, diagram);
            });
            sheet.camera().fit();
        });
    }

    /** Adds all that the diagram lacks or, on a large network, what is missing between the buses that it has. */
    void addMissing() {
        Scene scene = sheet.scene();
        boolean fits = AutoLayout.fits(network);
        List<Asset> missing = Assets.all(network)
                .filter(asset ->
                        !(asset instanceof Coupling) && scene.item(asset).isEmpty())
                .filter(asset -> fits
                        || asset instanceof Element element
                                && !Diagrams.isBaySwitch(element)
                                && ShapeEdits.buses(element).findAny().isPresent()
                                && ShapeEdits.buses(element)
                                        .allMatch(bus -> scene.item(bus).isPresent()))
                .toList();
        if (!missing.isEmpty()) {
            extend("Add Missing", missing, this::addMissing, sheet.camera()::fit);
        } else if (fits) {
            sheet.hint("Nothing is missing from this diagram.");
        } else {
            sheet.hint("The network is too large to draw whole. Use Find, or Expand from Here on a bus.");
        }
    }

    boolean hasUndrawn(Bus bus) {
        return !undrawnAt(bus).isEmpty();
    }

    void expand(Bus bus) {
        extend("Expand", undrawnAt(bus), () -> expand(bus), () -> reveal(bus));
    }

    void drawNeighbourhood(Bus bus) {
        layouts.draw(
                List.of(bus),
                () -> drawNeighbourhood(bus),
                (copy, centre) -> AutoLayout.neighbourhood((Bus) centre.get(0), AutoLayout.NEIGHBOURHOOD),
                drawn -> {
                    String name = "Around " + Diagrams.nameOf(bus);
                    add(drawn, isTaken(name) ? freeName(name + ",") : name);
                    reveal(bus);
                });
    }

    private void hear(DocumentNotice notice) {
        if (notice instanceof DocumentNotice.Edited || notice instanceof DocumentNotice.Selected) {
            banner.announce("");
        } else if (notice instanceof DocumentNotice.Revealed revealed && revealed.object() instanceof Asset asset) {
            if (!(asset instanceof Coupling coupling)) {
                reveal(asset);
            } else if (coupling.getFirstLine() != null) {
                reveal(coupling.getFirstLine());
            }
        }
    }

    private void reveal(Asset asset) {
        sheet.rebuild();
        Asset host = asset instanceof Switch bay && bay.getToElement() != null ? bay.getToElement() : asset;
        if (sheet.scene().item(host).isEmpty()) {
            Diagrams.of(network).stream()
                    .filter(diagram -> Stream.concat(diagram.getBusbars().stream(), diagram.getSymbols().stream())
                            .anyMatch(shape -> Diagrams.assetOf(shape) == host))
                    .findFirst()
                    .ifPresent(sheet::show);
        }
        sheet.scene()
                .item(asset)
                .or(() -> sheet.scene().item(host))
                .ifPresentOrElse(item -> sheet.camera().reveal(item.body()), () -> {
                    banner.announce(NetworkParts.label(asset) + " is in no diagram.");
                    (asset instanceof Bus bus
                                    ? Optional.of(bus)
                                    : ShapeEdits.buses((Element) asset).findFirst())
                            .ifPresent(bus -> banner.offer("Draw its neighbourhood", () -> drawNeighbourhood(bus)));
                    banner.offer("Add it here", () -> addHere(asset));
                });
    }

    private void addHere(Asset asset) {
        extend("Add to Diagram", List.of(asset), () -> addHere(asset), () -> reveal(asset));
    }

    private List<Asset> undrawnAt(Bus bus) {
        return network.getElements().stream()
                .filter(element -> sheet.scene().item(element).isEmpty()
                        && ShapeEdits.buses(element).anyMatch(end -> end == bus))
                .map(Asset.class::cast)
                .toList();
    }

    private void extend(String label, List<Asset> assets, Runnable again, Runnable after) {
        Diagram diagram = sheet.diagram();
        int index = Diagrams.of(network).indexOf(diagram);
        layouts.draw(
                assets,
                again,
                (copy, wanted) -> index < 0
                        ? AutoLayout.of(copy, wanted)
                        : AutoLayout.additions(Diagrams.of(copy).get(index), wanted),
                drawn -> {
                    document.edit(label, () -> transfer(drawn, diagram));
                    after.run();
                });
    }

    private void transfer(Diagram from, Diagram to) {
        to.getBusbars().addAll(List.copyOf(from.getBusbars()));
        to.getSymbols().addAll(List.copyOf(from.getSymbols()));
        if (!document.contains(to)) {
            network.getAttachments().add(to);
        }
    }

    private void add(Diagram diagram, String name) {
        diagram.setName(name);
        document.edit("New Diagram", () -> network.getAttachments().add(diagram));
        sheet.show(diagram);
    }

    private String freeName(String stem) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + " " + number)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseThrow();
    }

    private boolean isTaken(String name) {
        return Diagrams.of(network).stream().anyMatch(diagram -> name.equals(diagram.getName()));
    }

    private static Bus firstInfeed(Network network) {
        return network.getElements().stream()
                .filter(Feeder.class::isInstance)
                .flatMap(ShapeEdits::buses)
                .findFirst()
                .or(() -> network.getBuses().stream().findFirst())
                .orElseThrow(() -> new IllegalArgumentException("the network has no bus"));
    }
}
