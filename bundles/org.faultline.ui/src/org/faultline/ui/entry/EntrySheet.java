package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Network;

/**
 * The rows and columns of one kind's table. As in a spreadsheet, an edit neither sorts nor filters anew, so that a row stays
 * where the user is working on it.
 */
final class EntrySheet {
    private static final int DIGITS_SORTED = 12;

    private record Keyed(Asset asset, double number, String text) {}

    private final Network network;
    private final EClass kind;
    private final List<ValueSlot> slots;
    private List<Asset> all = List.of();
    private List<Asset> rows = List.of();
    private List<ValueSlot> columns;
    private List<String> words = List.of();
    private Optional<ValueSlot> sortedBy = Optional.empty();
    private boolean descending;
    private boolean hidingEmpty;

    EntrySheet(Network network, EClass kind, boolean onCommonBase) {
        this.network = network;
        this.kind = kind;
        slots = ValueSlot.of(kind).stream()
                .map(slot -> slot.inView(onCommonBase, kind))
                .toList();
        columns = slots;
        follow();
    }

    EClass kind() {
        return kind;
    }

    /** Every slot of the kind, hidden or not. */
    List<ValueSlot> slots() {
        return slots;
    }

    /** The first is the id. */
    List<ValueSlot> columns() {
        return columns;
    }

    List<Asset> rows() {
        return rows;
    }

    /** The number of rows without the filter. */
    int total() {
        return all.size();
    }

    /** An arrow if the rows are sorted by this column, or else empty. */
    String sortMark(ValueSlot column) {
        return sortedBy.filter(column::equals)
                .map(slot -> descending ? "▾" : "▴")
                .orElse("");
    }

    /** Sorts upwards, then downwards, then not at all. */
    void sortBy(ValueSlot column) {
        boolean again = sortedBy.filter(column::equals).isPresent();
        sortedBy = again && descending ? Optional.empty() : Optional.of(column);
        descending = again && !descending;
        arrange();
    }

    /** Keeps the rows in which each word is part of a text, or equals a number. */
    void filter(String text) {
        words = DisplayNames.split(text);
        arrange();
    }

    void hideEmptyColumns(boolean hide) {
        hidingEmpty = hide;
        columns = slots.stream()
                .filter(slot -> !hide || all.isEmpty() || slot.isId() || isUsed(slot))
                .toList();
    }

    /** Takes up additions and removals. New rows come last, even if the filter would hide them. */
    void follow() {
        List<Asset> now =
                Assets.all(network).filter(asset -> asset.eClass() == kind).toList();
        if (words.isEmpty() && sortedBy.isEmpty()) {
            rows = now;
        } else if (!now.equals(all)) {
            Set<Asset> before = new HashSet<>(all);
            rows = Stream.concat(
                            rows.stream().filter(asset -> asset.eContainer() == network),
                            now.stream().filter(asset -> !before.contains(asset)))
                    .toList();
        }
        all = now;
    }

    /** Brings back the hidden columns in which one of these objects has a value. */
    void uncover(Collection<EObject> edited) {
        if (hidingEmpty) {
            List<ValueSlot> shown = columns;
            List<EObject> owners = edited.stream()
                    .map(object -> object instanceof Attachment ? object.eContainer() : object)
                    .filter(kind::isInstance)
                    .toList();
            List<? extends EObject> searched = edited.contains(network) ? all : owners;
            columns = slots.stream()
                    .filter(slot -> shown.contains(slot) || searched.stream().anyMatch(owner -> isGiven(slot, owner)))
                    .toList();
        }
    }

    private boolean isUsed(ValueSlot slot) {
        return all.stream().anyMatch(asset -> isGiven(slot, asset));
    }

    private static boolean isGiven(ValueSlot slot, EObject owner) {
        return !Objects.equals(slot.value(owner), slot.feature().getDefaultValue());
    }

    private void arrange() {
        Stream<Asset> kept = all.stream();
        for (String word : words) {
            kept = kept.filter(having(word));
        }
        List<Asset> matching = kept.toList();
        rows = sortedBy.map(slot -> sorted(matching, slot)).orElse(matching);
    }

    private Predicate<Asset> having(String word) {
        double number = word.matches("-?\\d*[.,]?\\d+") ? Double.parseDouble(word.replace(',', '.')) : Double.NaN;
        List<ValueSlot> searched = slots.stream()
                .filter(slot -> !slot.isFlag() && !(slot.field().isNumber() && Double.isNaN(number)))
                .toList();
        return asset -> {
            for (ValueSlot slot : searched) {
                Object value = slot.shown(asset);
                if (value instanceof Number given
                        ? given.doubleValue() == number
                        : value != null
                                && DisplayNames.lower(ValueSlot.textOf(value)).contains(word)) {
                    return true;
                }
            }
            return false;
        };
    }

    /** Empty cells come last, either way. */
    private List<Asset> sorted(List<Asset> assets, ValueSlot slot) {
        List<Keyed> keyed = new ArrayList<>();
        List<Asset> empty = new ArrayList<>();
        for (Asset asset : assets) {
            Object value = slot.shown(asset);
            if (value instanceof Number number) {
                keyed.add(new Keyed(asset, number.doubleValue(), ""));
            } else if (ValueSlot.textOf(value).isEmpty()) {
                empty.add(asset);
            } else {
                keyed.add(new Keyed(asset, 0, natural(ValueSlot.textOf(value))));
            }
        }
        Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text);
        keyed.sort(descending ? order.reversed() : order);
        return Stream.concat(keyed.stream().map(Keyed::asset), empty.stream()).toList();
    }

    /** Pads each run of digits, so that L2 comes before L10. */
    private static String natural(String text) {
        var key = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int end = at;
            while (end < text.length() && Character.isDigit(text.charAt(end))) {
                end++;
            }
            if (end == at) {
                key.append(Character.toLowerCase(text.charAt(at++)));
            } else {
                key.append("0".repeat(Math.max(0, DIGITS_SORTED - (end - at)))).append(text, at, end);
                at = end;
            }
        }
        return key.toString();
    }
}
