package org.faultline.format.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Spelling;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;

/** Puts the objects of all sheets together as a network. */
final class SheetNetworkBuilder {
    /** The object of one row, until it has its place in the network. */
    static final class Entry {
        private final SheetKind kind;
        private final EObject object;
        private final SheetPlace place;
        private double order = Double.POSITIVE_INFINITY;
        private String owner = "";

        private Entry(SheetKind kind, EObject object, SheetPlace place) {
            this.kind = kind;
            this.object = object;
            this.place = place;
        }

        EObject object() {
            return object;
        }

        SheetPlace place() {
            return place;
        }

        /** Unlike {@link Field#set}, this keeps values that exclude each other, so that validation reports them. */
        void set(Field field, @Nullable Object value) {
            if (field == SheetKind.ORDER && value instanceof Double number) {
                order = number;
            } else if (SheetKind.namesOwner(field)) {
                owner = String.valueOf(value);
            } else if (field.attachment().isEmpty()) {
                object.eSet(field.feature(), value);
            } else if (!Objects.equals(value, field.feature().getDefaultValue())) {
                attachment(field.attachment().get()).eSet(field.feature(), value);
            }
        }

        private EObject attachment(EClass type) {
            List<Attachment> attachments =
                    object instanceof Asset asset ? asset.getAttachments() : ((Network) object).getAttachments();
            if (attachments.stream().noneMatch(attachment -> attachment.eClass() == type)) {
                attachments.add((Attachment) EcoreUtil.create(type));
            }
            return attachments.stream()
                    .filter(attachment -> attachment.eClass() == type)
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final SheetFindings remarks;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byId = new HashMap<>();
    private final Map<String, List<Asset>> byName = new HashMap<>();
    private boolean namesIndexed;

    SheetNetworkBuilder(SheetFindings remarks) {
        this.remarks = remarks;
    }

    Entry create(SheetKind kind, SheetPlace place) {
        var entry = new Entry(kind, kind.type() == network.eClass() ? network : EcoreUtil.create(kind.type()), place);
        entries.add(entry);
        return entry;
    }

    /** Makes the asset that was created last known by its id. */
    void register(Asset asset, SheetPlace place) {
        Entry earlier = byId.putIfAbsent(asset.getId(), entries.get(entries.size() - 1));
        if (earlier != null) {
            remarks.error(
                    place,
                    asset,
                    Field.named(asset.eClass(), "id"),
                    () -> "the id is already used in " + earlier.place.text());
        }
    }

    @Nullable
    Asset withId(String id) {
        return byId.containsKey(id) ? (Asset) byId.get(id).object : null;
    }

    /** The asset of a type with this id, or else those with this name. All rows must have been read. */
    List<Asset> find(String text, EClass type) {
        Asset known = withId(text);
        if (known != null && type.isInstance(known)) {
            return List.of(known);
        }
        if (!namesIndexed) {
            assets().forEach(asset -> Stream.of(asset.getId(), asset.getName())
                    .filter(Objects::nonNull)
                    .map(SheetNetworkBuilder::asSeen)
                    .distinct()
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>(1))
                            .add(asset)));
            namesIndexed = true;
        }
        return byName.getOrDefault(asSeen(text), List.of()).stream()
                .filter(type::isInstance)
                .limit(10)
                .toList();
    }

    String whyNotFound(String text, EClass type) {
        List<Asset> found = find(text, type);
        if (!found.isEmpty()) {
            return "the name " + SheetCell.quoted(text) + " is not unique; use one of the ids "
                    + found.stream().map(Asset::getId).collect(Collectors.joining(", "));
        }
        List<String> known = assets().filter(type::isInstance)
                .limit(20_000)
                .flatMap(asset -> Stream.of(asset.getId(), asset.getName()))
                .filter(Objects::nonNull)
                .toList();
        return "no " + Field.labelOf(type).toLowerCase(Locale.ROOT) + " has the id or name " + SheetCell.quoted(text)
                + Spelling.suggestion(text, known);
    }

    Network finish() {
        entries.sort(Comparator.comparingDouble(entry -> entry.order));
        Map<List<Object>, @Nullable EObject> owners = new HashMap<>();
        for (Entry entry : entries) {
            EReference home = entry.kind.home();
            if (home == null) {
                continue;
            }
            EClass ownerType = home.getEContainingClass();
            EObject owner = ownerType == network.eClass() ? network : owners.get(List.of(ownerType, entry.owner));
            if (owner == null) {
                remarks.add(
                        Severity.ERROR,
                        entry.place,
                        "the sheet " + ownerType.getName() + " has no row named " + SheetCell.quoted(entry.owner));
                continue;
            }
            add(owner, home, entry.object);
            if (!entry.kind.isAsset()) {
                owners.putIfAbsent(List.of(home.getEReferenceType(), SheetKind.nameOf(entry.object)), entry.object);
            }
        }
        new ContentsSheet(network, this, remarks)
                .read(entries.stream()
                        .filter(entry -> entry.kind.type() == ContentsSheet.ROW)
                        .toList());
        return network;
    }

    @SuppressWarnings("unchecked")
    static void add(EObject owner, EReference part, EObject child) {
        if (part.isMany()) {
            ((InternalEList<EObject>) owner.eGet(part)).addUnique(child);
        } else {
            owner.eSet(part, child);
        }
    }

    /** The same for texts that look the same: accents are joined to their letters, and spaces may break. */
    private static String asSeen(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }

    private Stream<Asset> assets() {
        return entries.stream()
                .map(Entry::object)
                .filter(Asset.class::isInstance)
                .map(Asset.class::cast);
    }
}
