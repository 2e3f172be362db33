package org.faultline.diagram.layout;

/** An x coordinate that is still to be found. Slots that are joined get the same one. */
final class SharedAbscissa {
    private SharedAbscissa parent = this;
    private int x;

    SharedAbscissa root() {
        SharedAbscissa slot = this;
        while (slot.parent != slot) {
            slot.parent = slot.parent.parent;
            slot = slot.parent;
        }
        return slot;
    }

    void join(SharedAbscissa other) {
        other.root().parent = root();
    }

    int x() {
        return root().x;
    }

    void set(int value) {
        root().x = value;
    }
}
