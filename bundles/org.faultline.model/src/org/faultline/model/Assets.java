package org.faultline.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Line;
import org.faultline.model.network.LineOutage;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/** Finds the buses and elements of a network by id or name. It does not follow later changes to the network. */
public final class Assets {
    private final Network network;
    private final Map<String, Asset> byId = new HashMap<>();

    public Assets(Network network) {
        this.network = network;
        all(network).forEach(asset -> byId.putIfAbsent(asset.getId(), asset));
    }

    /** The buses of a network, then its elements. */
    public static Stream<Asset> all(Network network) {
        return Stream.concat(network.getBuses().stream(), network.getElements().stream());
    }

    /** Whether an asset is in service. An earthed line is not, whatever its {@code inService} says. */
    public static boolean isInService(Asset asset) {
        return asset.isInService() && !(asset instanceof Line line && isEarthed(line));
    }

    /** Whether a line is out of service and earthed at both ends. */
    public static boolean isEarthed(Line line) {
        // Asking for the list would make one for each line.
        if (line.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            for (Attachment attachment : line.getAttachments()) {
                if (attachment instanceof LineOutage outage && outage.isEarthed()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether any asset of a kind has this id or name. */
    public boolean knows(String text, Class<? extends Asset> kind) {
        return kind.isInstance(byId.get(text))
                || all(network).anyMatch(asset -> kind.isInstance(asset) && text.equals(asset.getName()));
    }

    /**
     * The asset of a kind with this id or, failing that, the only one with this name.
     *
     * @param kindName the kind as a message names it
     */
    public <T extends Asset> T find(String text, Class<T> kind, String kindName) throws DataException {
        Asset withId = byId.get(text);
        if (kind.isInstance(withId)) {
            return kind.cast(withId);
        }
        List<Asset> ofKind = all(network).filter(kind::isInstance).toList();
        List<Asset> named =
                ofKind.stream().filter(asset -> text.equals(asset.getName())).toList();
        if (named.size() == 1) {
            return kind.cast(named.get(0));
        }
        if (!named.isEmpty()) {
            throw new DataException("the name '" + text + "' is not unique; use one of the ids "
                    + named.stream().limit(10).map(Asset::getId).collect(Collectors.joining(", ")));
        }
        List<String> known = ofKind.stream()
                .flatMap(asset -> Stream.of(asset.getId(), asset.getName()))
                .filter(Objects::nonNull)
                .toList();
        throw new DataException(
                "no " + kindName + " has the id or name '" + text + "'" + Spelling.suggestion(text, known));
    }
}
