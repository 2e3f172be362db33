package org.faultline.cli.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.faultline.model.Finding;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;

/** The names of the assets whose ids tell people nothing, such as the UUIDs of CGMES. */
public final class AssetNames {
    private static final int UUID_DIGITS = 32;
    private static final Pattern OPAQUE = Pattern.compile("\\p{XDigit}{8}([-_]?\\p{XDigit}{4}){3}[-_]?\\p{XDigit}{12}");

    private final Map<String, String> byId = new HashMap<>();

    /** It keeps no hold on the network, whose memory may be needed to report that there is none left. */
    public void learn(Network network) {
        for (Asset bus : network.getBuses()) {
            learn(bus);
        }
        for (Asset element : network.getElements()) {
            learn(element);
        }
    }

    private void learn(Asset asset) {
        String id = asset.getId();
        String name = asset.getName();
        if (id != null
                && id.length() >= UUID_DIGITS
                && name != null
                && !id.equals(name)
                && OPAQUE.matcher(id).find()) {
            byId.put(id, name);
        }
    }

    /** The findings, for people to read: each such id has the name after it. */
    public List<Finding> addedTo(List<Finding> findings) {
        List<Finding> named = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            String name = byId.get(finding.id());
            named.add(
                    name == null
                            ? finding
                            : new Finding(
                                    finding.severity(),
                                    finding.id() + " (" + name + ")",
                                    finding.attribute(),
                                    finding.message()));
        }
        return named;
    }
}
