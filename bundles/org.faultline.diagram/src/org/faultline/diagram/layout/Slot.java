package org.faultline.diagram.layout;

/** An x coordinate that is still to be found. Slots that are joined get the same one. */
final class Slot {
    private Slot parent = this;
    private int x;

    Slot root() {
        Slot slot = this;
        while (slot.parent != slot) {
            slot.parent = slot.parent.parent;
            slot = slot.parent;
        }
        return slot;
    }

    void join(Slot other) {
        other.root().parent = root();
    }

    int x() {
        return root().x;
    }

    void set(int value) {
        root().x = value;
    }
}
