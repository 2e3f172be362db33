package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.faultline.ui.entry.ExplorerOutline.Node;

/** A tree that has items only for its open branches, and that changes only those that differ from the outline. */
final class OutlineTree {
    private final Tree tree;
    private final Set<Object> open = new HashSet<>();
    private List<Node> roots = List.of();

    OutlineTree(Composite parent) {
        tree = new Tree(parent, SWT.MULTI);
        tree.addListener(SWT.Expand, event -> {
            var item = (TreeItem) event.item;
            List<Node> children = nodeOf(item).children().get();
            open.add(nodeOf(item).key());
            children.forEach(child -> open.remove(child.key()));
            fill(item, children);
        });
        tree.addListener(
                SWT.Collapse, event -> open.remove(nodeOf((TreeItem) event.item).key()));
    }

    Tree control() {
        return tree;
    }

    void show(List<Node> nodes) {
        roots = nodes;
        fill(null, nodes);
        // From the top down, since a branch cannot open within a closed one.
        shown(tree.getItems())
                .filter(item -> open.contains(nodeOf(item).key()))
                .toList()
                .forEach(item -> item.setExpanded(true));
    }

    /** Closes all branches. Then it opens them from the top, for as long as they bring no more than so many objects. */
    void reopen(List<Node> nodes, int most) {
        open.clear();
        int room = most;
        for (Node node : nodes) {
            if (node.members().size() <= room) {
                room -= node.members().size();
                openAll(node);
            }
        }
        show(nodes);
    }

    /** Opens a branch that is closed, and closes one that is open. */
    void toggle(Node node) {
        if (!open.remove(node.key())) {
            open.add(node.key());
        }
        show(roots);
    }

    /** Opens the branches that lead to an object. */
    void openPathTo(EObject object) {
        boolean opened = false;
        List<Node> level = roots;
        while (!level.isEmpty()) {
            Optional<Node> holder =
                    level.stream().filter(node -> node.holds(object)).findFirst();
            opened |= holder.isPresent() && open.add(holder.get().key());
            level = holder.map(node -> node.children().get()).orElse(List.of());
        }
        if (opened) {
            show(roots);
        }
    }

    /** Marks those of the objects that are in open branches. */
    void select(List<EObject> objects) {
        Set<Object> wanted = new HashSet<>(objects);
        List<TreeItem> items = shown(tree.getItems())
                .filter(item -> wanted.contains(nodeOf(item).key()))
                .toList();
        if (!Set.copyOf(items).equals(Set.of(tree.getSelection()))) {
            tree.setSelection(items.toArray(TreeItem[]::new));
        }
    }

    /** The objects that are marked. Headings are not among them. */
    List<EObject> selection() {
        return Stream.of(tree.getSelection())
                .map(TreeItem::getData)
                .filter(Node.class::isInstance)
                .map(node -> ((Node) node).key())
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .toList();
    }

    private void openAll(Node node) {
        if (!node.members().isEmpty()) {
            open.add(node.key());
            node.children().get().forEach(this::openAll);
        }
    }

    private Stream<TreeItem> shown(TreeItem[] items) {
        return Stream.of(items)
                .filter(item -> item.getData() != null)
                .flatMap(item -> open.contains(nodeOf(item).key())
                        ? Stream.concat(Stream.of(item), shown(item.getItems()))
                        : Stream.of(item));
    }

    private void fill(@Nullable TreeItem parent, List<Node> nodes) {
        Set<Object> keys = nodes.stream().map(Node::key).collect(Collectors.toSet());
        List<TreeItem> kept = new ArrayList<>();
        List<TreeItem> gone = new ArrayList<>();
        for (TreeItem item : parent == null ? tree.getItems() : parent.getItems()) {
            (item.getData() instanceof Node node && keys.contains(node.key()) ? kept : gone).add(item);
        }
        int next = 0;
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            if (next < kept.size() && nodeOf(kept.get(next)).key().equals(node.key())) {
                update(kept.get(next++), node);
            } else {
                int place = placeOf(parent, next < kept.size() ? kept.get(next) : null);
                update(
                        parent == null ? new TreeItem(tree, SWT.NONE, place) : new TreeItem(parent, SWT.NONE, place),
                        node);
            }
        }
        // Old items go last, since a branch closes when it has none.
        gone.addAll(kept.subList(next, kept.size()));
        gone.forEach(TreeItem::dispose);
    }

    private int placeOf(@Nullable TreeItem parent, @Nullable TreeItem before) {
        if (parent == null) {
            return before == null ? tree.getItemCount() : tree.indexOf(before);
        }
        return before == null ? parent.getItemCount() : parent.indexOf(before);
    }

    private void update(TreeItem item, Node node) {
        Node old = item.getData() instanceof Node known ? known : null;
        item.setData(node);
        if (old == null) {
            item.setImage(EntryStyle.icon(node.kind()));
        }
        if (old == null || !old.label().equals(node.label())) {
            item.setText(node.label());
        }
        if (node.grey() != (old != null && old.grey())) {
            item.setForeground(node.grey() ? EntryStyle.GREY : null);
        }
        if (node.members().isEmpty()) {
            if (old != null && !old.members().isEmpty()) {
                item.removeAll();
            }
        } else if (open.contains(node.key())) {
            fill(item, node.children().get());
        } else if (item.getItemCount() == 0 || item.getItem(0).getData() != null) {
            // A blank child gives a closed branch its handle.
            item.removeAll();
            new TreeItem(item, SWT.NONE).setText("");
        }
    }

    private static Node nodeOf(TreeItem item) {
        return (Node) item.getData();
    }
}
