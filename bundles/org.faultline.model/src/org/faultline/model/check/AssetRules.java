package org.faultline.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.base.StandIns;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionTransformer;

/** Checks buses and elements one by one. It reads the network and changes nothing, so several can work at once. */
final class AssetRules {
    private final Findings findings = new Findings();
    private final AttachmentRules attachments = new AttachmentRules();
    private final ConnectionRules connections;
    private final EquipmentRules equipment = new EquipmentRules(findings);
    private final UnitSlips slips = new UnitSlips();
    private final LineSlips lines = new LineSlips(slips);
    private final TransformerSlips transformers = new TransformerSlips(slips);
    private final PlantSlips plant = new PlantSlips(slips);
    private final SwitchgearSlips switchgear = new SwitchgearSlips(slips);
    private final UnusedRatings unused = new UnusedRatings(findings);
    private final List<Element> contributed = new ArrayList<>();
    private final List<Coupling> couplings = new ArrayList<>();
    private boolean metStandIn;

    AssetRules(Network network) {
        connections = new ConnectionRules(network, findings);
    }

    void check(Asset asset) {
        BiConsumer<String, String> problems =
                (attribute, message) -> Validation.refuse(findings, asset, attribute, message);
        slips.turnTo(asset);
        FieldRules.check(asset, problems, slips);
        // Asking for the list would make one for each asset.
        if (asset.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            attachments.check(asset, problems, slips);
            new CharacteristicRules(findings).check(asset);
            ClauseDataRules.check(asset, findings);
            metStandIn |= asset.getAttachments().stream().anyMatch(StandIns::is);
        }
        if (asset instanceof Element element) {
            connections.check(element);
            equipment.check(element);
            checkSizes(element);
            noteKind(element);
            if (element instanceof Coupling coupling) {
                couplings.add(coupling);
            }
        } else if (asset instanceof Bus bus) {
            if (bus.getUnKv() == null) {
                findings.error(asset, "unKv", "is missing");
            }
            switchgear.check(bus);
            unused.check(bus);
        }
    }

    List<Finding> findings() {
        slips.report(findings);
        return findings.list();
    }

    /** The warnings about unlikely values alone. */
    List<Finding> slips() {
        var own = new Findings();
        slips.report(own);
        return own.list();
    }

    /** The elements that it met whose classes other bundles give. */
    List<Element> contributed() {
        return contributed;
    }

    /** The couplings that it met, which must be checked together. */
    List<Coupling> couplings() {
        return couplings;
    }

    /** Whether it met an element or an attachment whose bundle is missing. */
    boolean metStandIn() {
        return metStandIn;
    }

    private void checkSizes(Element element) {
        if (element instanceof Line line) {
            lines.check(line);
            unused.check(line);
        } else if (element instanceof Switch device) {
            switchgear.check(device);
            unused.check(device);
        } else if (element instanceof PowerTransformer transformer) {
            transformers.check(transformer);
        } else if (element instanceof TractionTransformer traction) {
            transformers.check(traction);
        } else if (element instanceof EarthingTransformer earthing) {
            transformers.check(earthing);
        } else if (element instanceof Injection injection) {
            plant.check(injection);
        } else if (element instanceof SeriesImpedance series) {
            switchgear.check(series);
        } else if (element instanceof Coupling coupling) {
            lines.check(coupling);
        }
    }

    private void noteKind(Element element) {
        if (element.eClass().getEPackage() == NetworkPackage.eINSTANCE) {
            return;
        }
        if (StandIns.is(element)) {
            metStandIn = true;
        } else {
            contributed.add(element);
        }
    }
}
