package org.faultline.model.check;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;

/** Checks that every asset has an id of its own. It goes by the ids' hash codes, so that each id is fetched only once. */
final class IdRules {
    /** Spreads the hash codes of ids that count up, which lie close together. */
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final Asset[] assets;
    private final int[] hashes;
    private final boolean[] blank;

    IdRules(Asset[] assets) {
        this.assets = assets;
        hashes = new int[assets.length];
        blank = new boolean[assets.length];
    }

    /** Each asset must be read before {@link #check}. Several threads may read different ones. */
    void read(int index) {
        String id = assets[index].getId();
        if (id == null || id.isBlank()) {
            blank[index] = true;
        } else {
            hashes[index] = id.hashCode() * GOLDEN_RATIO;
        }
    }

    void check(Findings findings) {
        // An id can be a repeat only if it has the same leading bits as another. That leaves few to compare.
        int shift = Math.max(1, Integer.numberOfLeadingZeros(assets.length + 1) - 5);
        var met = new BitSet(-1 >>> shift);
        var shared = new BitSet();
        for (int hash : hashes) {
            (met.get(hash >>> shift) ? shared : met).set(hash >>> shift);
        }
        Set<String> ids = new HashSet<>();
        for (int index = 0; index < assets.length; index++) {
            if (blank[index]) {
                Asset asset = assets[index];
                String name = asset.getName() == null ? "" : " named '" + asset.getName() + "'";
                findings.add(Finding.Severity.ERROR, "a " + asset.eClass().getName() + name + " has no id");
            } else if (shared.get(hashes[index] >>> shift) && !ids.add(assets[index].getId())) {
                findings.error(assets[index], "id", "is used more than once");
            }
        }
    }
}
