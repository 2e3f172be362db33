package org.faultline.circuit;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;

/** The place of each bus in a network's list. It is a table of plain numbers, since a map of a million boxed ones is slow to search. */
final class BusIndex {
    private final Bus[] buses;

    /** One more than a bus's index, at the first free slot from its hash on. */
    private final int[] slots;

    BusIndex(List<Bus> list) {
        buses = list.toArray(Bus[]::new);
        slots = new int[4 * Integer.highestOneBit(Math.max(1, buses.length))];
        for (int index = 0; index < buses.length; index++) {
            int slot = firstSlot(buses[index]);
            while (slots[slot] != 0) {
                slot = nextSlot(slot);
            }
            slots[slot] = index + 1;
        }
    }

    /** The index, or -1 for anything that is not in the list. */
    int of(@Nullable Bus bus) {
        int slot = firstSlot(bus);
        while (slots[slot] != 0 && buses[slots[slot] - 1] != bus) {
            slot = nextSlot(slot);
        }
        return slots[slot] - 1;
    }

    boolean isAt(Asset asset, int index) {
        return index < buses.length && buses[index] == asset;
    }

    private int firstSlot(@Nullable Bus bus) {
        return System.identityHashCode(bus) & slots.length - 1;
    }

    private int nextSlot(int slot) {
        return slot + 1 & slots.length - 1;
    }
}
