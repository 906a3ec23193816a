package dev.pressrun.engine.xml;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something in a tree. Other packages may add kinds of their own, as long as they are not written out. */
public abstract class Node {
    @Nullable
    Element parent;

    /** A deep copy without a parent. */
    public abstract Node copy();

    public final @Nullable Element parent() {
        return parent;
    }

    /** The nearest enclosing element of that name. */
    public final @Nullable Element ancestor(String name) {
        Element at = parent;
        while (at != null && !at.is(name)) {
            at = at.parent;
        }
        return at;
    }

    /** The parent of a node that is known to have one. */
    public final Element container() {
        return Objects.requireNonNull(parent, "the node is not in a tree");
    }

    public final void remove() {
        if (parent != null) {
            parent.nodes.remove(index());
            parent = null;
        }
    }

    public final void replaceWith(List<? extends Node> replacements) {
        for (Node replacement : List.copyOf(replacements)) {
            putBefore(replacement);
        }
        remove();
    }

    /** Moves the other node to just before this one. */
    public final void putBefore(Node other) {
        other.remove();
        container().insert(index(), other);
    }

    /** Moves the other node to just after this one. */
    public final void putAfter(Node other) {
        other.remove();
        container().insert(index() + 1, other);
    }

    public final @Nullable Node previous() {
        int index = index();
        return index == 0 ? null : container().nodes.get(index - 1);
    }

    public final @Nullable Node next() {
        int index = index() + 1;
        return index == container().nodes.size() ? null : container().nodes.get(index);
    }

    /** The position among its parent's children. */
    public final int index() {
        return container().nodes.indexOf(this);
    }
}
