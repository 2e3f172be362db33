package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Study;
import org.faultline.model.network.VoltageLevel;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.shell.MainWindow;

/** What the menus of the explorer and of the tables do with parts of the network. Each is one undo step. */
final class PartActions {
    private final Document document;
    private final Network network;

    PartActions(Document document) {
        this.document = document;
        network = document.network();
    }

    void addScenario() {
        List<EObject> made = new ArrayList<>();
        document.edit("Add Scenario", () -> made.add(ScenarioEdits.add(network)));
        document.reveal(made.get(0), "name");
    }

    /** The new level starts with the voltage of the first bus that has none yet. */
    void addVoltageLevel() {
        List<Double> taken =
                network.getVoltageLevels().stream().map(VoltageLevel::getUnKv).toList();
        VoltageLevel level = NetworkFactory.eINSTANCE.createVoltageLevel();
        network.getBuses().stream()
                .map(Bus::getUnKv)
                .filter(kv -> kv != null && !taken.contains(kv))
                .findFirst()
                .ifPresent(level::setUnKv);
        document.edit("Add Voltage Level", () -> network.getVoltageLevels().add(level));
        document.reveal(level, "unKv");
    }

    /** The new coupling has the lines that are among these objects. */
    void addCoupling(List<? extends EObject> objects) {
        List<Coupling> made = new ArrayList<>();
        document.edit("Add Coupling", () -> made.add(NetworkParts.couple(network, objects)));
        Coupling coupling = made.get(0);
        document.reveal(
                coupling,
                coupling.getFirstLine() == null
                        ? "firstLine"
                        : coupling.getSecondLine() == null ? "secondLine" : "r0OhmPerKm");
    }

    void delete(List<? extends EObject> objects) {
        document.edit("Delete", () -> NetworkParts.delete(network, objects));
    }

    static boolean canDuplicate(List<? extends EObject> objects) {
        return !objects.isEmpty()
                && objects.stream().noneMatch(object -> object instanceof Network || object instanceof VoltageLevel);
    }

    /** Copies keep their connections, except to buses that are copied with them. Two lines bring their couplings. */
    void duplicate(List<? extends EObject> objects) {
        Set<EObject> chosen = Set.copyOf(objects);
        List<EObject> originals = Stream.<EObject>concat(
                        objects.stream(), NetworkParts.couplingsOf(network, chosen, 2).stream())
                .distinct()
                .filter(object -> !chosen.contains(object.eContainer()))
                .toList();
        List<EObject> copies = List.copyOf(EcoreUtil.copyAll(originals));
        document.edit("Duplicate", () -> {
            NetworkParts.add(network, assetsOf(copies));
            for (int index = 0; index < copies.size(); index++) {
                if (copies.get(index) instanceof Scenario scenario) {
                    scenario.setName(DisplayNames.free(DisplayNames.name(scenario), network.getScenarios()));
                    network.getScenarios().add(scenario);
                } else if (copies.get(index) instanceof Study study) {
                    study.setName(DisplayNames.free(DisplayNames.name(study), network.getStudies()));
                    network.getStudies().add(study);
                } else if (copies.get(index) instanceof Change change) {
                    ((Scenario) originals.get(index).eContainer()).getChanges().add(change);
                }
            }
        });
        document.select(copies, this);
    }

    /** Adds a submenu with the scenarios in which the assets among these objects could be changed. */
    void offerScenarios(Menu menu, List<? extends EObject> objects) {
        List<Asset> assets = assetsOf(objects);
        var cascade = new MenuItem(menu, SWT.CASCADE);
        cascade.setText("Change in &Scenario");
        cascade.setEnabled(!assets.isEmpty());
        var scenarios = new Menu(cascade);
        cascade.setMenu(scenarios);
        for (Scenario scenario : network.getScenarios()) {
            EntryStyle.item(
                    scenarios,
                    MainWindow.plain(DisplayNames.name(scenario)),
                    true,
                    () -> change(() -> scenario, assets));
        }
        EntryStyle.item(scenarios, "&New Scenario", true, () -> change(() -> ScenarioEdits.add(network), assets));
    }

    private void change(Supplier<Scenario> where, List<Asset> assets) {
        List<Change> changes = new ArrayList<>();
        document.edit("Change in Scenario", () -> {
            Scenario scenario = where.get();
            assets.forEach(asset -> changes.add(ScenarioEdits.addChange(scenario, asset)));
        });
        document.reveal(changes.get(0), "attribute");
        document.select(changes, this);
    }

    private static List<Asset> assetsOf(List<? extends EObject> objects) {
        return objects.stream()
                .filter(Asset.class::isInstance)
                .map(Asset.class::cast)
                .toList();
    }
}
