package org.faultline.script.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.Spelling;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/** The buses and elements of a network by id and name. It is told of each change, so a look-up takes constant time. */
final class Index {
    private final Network network;
    private final Map<String, Asset> byId = new HashMap<>();
    private final Map<String, Set<Asset>> byName = new HashMap<>();

    Index(Network network) {
        this.network = network;
        rebuild();
    }

    void rebuild() {
        byId.clear();
        byName.clear();
        Assets.all(network).forEach(this::add);
    }

    void add(Asset asset) {
        byId.putIfAbsent(asset.getId(), asset);
        if (asset.getName() != null) {
            byName.computeIfAbsent(asset.getName(), name -> new HashSet<>()).add(asset);
        }
    }

    void forgetName(Asset asset) {
        Set<Asset> named = byName.get(asset.getName());
        if (named != null) {
            named.remove(asset);
        }
    }

    boolean hasId(String id) {
        return byId.containsKey(id);
    }

    boolean knows(String text) {
        return hasId(text) || !byName.getOrDefault(text, Set.of()).isEmpty();
    }

    /** The asset of a kind with this id or, failing that, the only one with this name. */
    Asset find(String text, EClass kind) {
        Asset withId = byId.get(text);
        if (withId != null && kind.isInstance(withId)) {
            return withId;
        }
        List<Asset> named = byName.getOrDefault(text, Set.of()).stream()
                .filter(kind::isInstance)
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        String label = kind == NetworkPackage.Literals.ASSET
                ? "bus or element"
                : Field.labelOf(kind).toLowerCase(Locale.ROOT);
        if (!named.isEmpty()) {
            throw new FaultlineException("the name '" + text + "' is not unique; use one of the ids "
                    + named.stream().map(Asset::getId).sorted().limit(10).collect(Collectors.joining(", ")));
        }
        List<String> known = Assets.all(network)
                .filter(kind::isInstance)
                .flatMap(asset -> Stream.of(asset.getId(), asset.getName()))
                .filter(Objects::nonNull)
                .toList();
        throw new FaultlineException(
                "no " + label + " has the id or name '" + text + "'" + Spelling.suggestion(text, known));
    }
}
