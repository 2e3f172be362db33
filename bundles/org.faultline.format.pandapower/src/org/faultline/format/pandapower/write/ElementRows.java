package org.faultline.format.pandapower.write;

import java.util.List;
import java.util.Objects;
import org.faultline.model.network.Branch;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Load;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Switch;

/** Hands each element to what writes its kind. */
final class ElementRows {
    private final Network network;
    private final ExportLosses losses;
    private final BranchRows branches;
    private final TransformerRows transformers;
    private final InjectionRows injections;
    private final PlantRows plants;
    private final WardRows wards;

    ElementRows(Network network, ExportedTables book, ExportLosses losses) {
        this.network = network;
        this.losses = losses;
        branches = new BranchRows(book, Objects.requireNonNullElse(network.getFrequencyHz(), Double.NaN));
        transformers = new TransformerRows(network, book);
        injections = new InjectionRows(book, Objects.requireNonNullElse(network.getLvTolerancePercent(), 10));
        plants = new PlantRows(book, Objects.requireNonNullElse(network.getFrequencyHz(), Double.NaN));
        wards = new WardRows(network, book, losses);
    }

    /** Generators refer to transformers, and switches to any element, so these come later. */
    void addAll() {
        List<Element> elements = network.getElements();
        elements.stream()
                .filter(element -> !(element instanceof Generator || element instanceof Switch) && !isStatic(element))
                .forEach(this::add);
        elements.stream()
                .filter(element -> element instanceof Generator || isStatic(element))
                .forEach(this::add);
        elements.stream().filter(Switch.class::isInstance).forEach(this::add);
    }

    /** All that shares the table {@code sgen} with asynchronous generators, so that its rows keep their order. */
    private static boolean isStatic(Element element) {
        return element instanceof ControlledUnit || element instanceof Load && ExportedTables.cameFrom("sgen", element);
    }

    private void add(Element element) {
        if (wards.add(element)) {
            return;
        }
        if (element instanceof Coupling) {
            losses.warn(element, "", "is left out, so earth-fault currents near its lines may be too high or too low");
            return;
        }
        var item = new ExportedAsset(element, losses);
        if (!write(item, element)) {
            losses.leaveOut(element);
            return;
        }
        if (element.eClass().getEPackage() != NetworkPackage.eINSTANCE) {
            item.warn("", "is written as the built-in kind that it extends");
        }
        item.finish();
    }

    /** Returns false if pandapower has nothing like it. */
    private boolean write(ExportedAsset item, Element element) {
        if (element instanceof Branch branch) {
            return branches.add(item, branch);
        }
        if (element instanceof PowerTransformer transformer) {
            return branches.addAsImpedance(item, transformer) || transformers.add(item, transformer);
        }
        if (element instanceof Plant plant) {
            return plants.add(item, plant);
        }
        return element instanceof Injection injection && injections.add(item, injection);
    }
}
