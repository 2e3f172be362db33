package org.faultline.format.cgmes;

import java.util.IdentityHashMap;
import java.util.Map;
import org.faultline.model.network.Bus;

/** Buses that are joined into groups. */
final class BusGroups {
    private final Map<Bus, Bus> parents = new IdentityHashMap<>();

    void join(Bus one, Bus other) {
        Bus root = of(one);
        Bus joined = of(other);
        if (root != joined) {
            parents.put(joined, root);
        }
    }

    /** The bus that stands for the group. */
    Bus of(Bus bus) {
        Bus root = bus;
        while (parents.containsKey(root)) {
            root = parents.get(root);
        }
        for (Bus step = bus; step != root; ) {
            step = parents.put(step, root);
        }
        return root;
    }
}
