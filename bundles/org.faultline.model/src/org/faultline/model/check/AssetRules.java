package org.faultline.model.check;

import java.util.List;
import java.util.function.BiConsumer;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/** Checks buses and elements one by one. It reads the network and changes nothing, so several can work at once. */
final class AssetRules {
    private final Findings findings;
    private final FieldRules fields = new FieldRules();
    private final AttachmentRules attachments = new AttachmentRules(fields);
    private final ConnectionRules connections;
    private final EquipmentRules equipment;

    AssetRules(Network network, Findings findings) {
        this.findings = findings;
        connections = new ConnectionRules(network, findings);
        equipment = new EquipmentRules(findings);
    }

    void check(List<Asset> assets, int first, int end) {
        for (int index = first; index < end; index++) {
            check(assets.get(index));
        }
    }

    private void check(Asset asset) {
        BiConsumer<String, String> problems =
                (attribute, message) -> Validation.refuse(findings, asset, attribute, message);
        fields.check(asset, problems);
        // Asking for the list would make one for each asset.
        if (asset.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            attachments.check(asset, problems);
        }
        if (asset instanceof Element element) {
            connections.check(element);
            equipment.check(element);
        } else if (((Bus) asset).getUnKv() == null) {
            findings.error(asset, "unKv", "is missing");
        }
    }
}
