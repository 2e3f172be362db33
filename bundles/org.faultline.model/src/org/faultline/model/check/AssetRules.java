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
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/** Checks buses and elements one by one. It reads the network and changes nothing, so several can work at once. */
final class AssetRules {
    private final Findings findings = new Findings();
    private final AttachmentRules attachments = new AttachmentRules();
    private final ConnectionRules connections;
    private final EquipmentRules equipment = new EquipmentRules(findings);
    private final List<Element> contributed = new ArrayList<>();
    private final List<Coupling> couplings = new ArrayList<>();
    private boolean metStandIn;

    AssetRules(Network network) {
        connections = new ConnectionRules(network, findings);
    }

    void check(Asset asset) {
        BiConsumer<String, String> problems =
                (attribute, message) -> Validation.refuse(findings, asset, attribute, message);
        FieldRules.check(asset, problems);
        // Asking for the list would make one for each asset.
        if (asset.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            attachments.check(asset, problems);
            new CharacteristicRules(findings).check(asset);
            ClauseDataRules.check(asset, findings);
            metStandIn |= asset.getAttachments().stream().anyMatch(StandIns::is);
        }
        if (asset instanceof Element element) {
            connections.check(element);
            equipment.check(element);
            noteKind(element);
            if (element instanceof Coupling coupling) {
                couplings.add(coupling);
            }
        } else if (((Bus) asset).getUnKv() == null) {
            findings.error(asset, "unKv", "is missing");
        }
    }

    List<Finding> findings() {
        return findings.list();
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
