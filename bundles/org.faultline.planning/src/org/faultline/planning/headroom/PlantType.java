package org.faultline.planning.headroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.circuit.DataReader;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.equipment.Plate;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Plant;
import org.faultline.planning.NamedValues;
import org.faultline.study.Catalog;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** A kind of plant that can be made in any size and for any voltage, with the same per-unit data. */
final class PlantType {
    static final Parameter<String> TYPE = Parameter.text(
            "type",
            "Type of plant",
            "generator",
            "generator or converter, which have typical data; or a generator or converter of the network, by id; or a catalog's type.");
    static final Parameter<List<String>> DATA =
            Parameter.texts("plant", "Its data", "Changes an attribute of the type, as xdssPu=0.25.");

    /** Faultline's typical data, which the findings state. */
    private static final Map<EClass, String> TYPICAL = Map.of(
            NetworkPackage.Literals.SYNCHRONOUS_MACHINE,
            "srMva=10 urKv=11 cosPhi=0.8 xdssPu=0.15 xdtPu=0.25 xdPu=2 xdsatPu=1.8 tdssS=0.03 tdtS=0.8 taS=0.1 rotor=cylindrical excitation=rotating excitationSeries=1",
            NetworkPackage.Literals.CONVERTER_UNIT,
            "srMva=10 urKv=11 iskPu=1.2 isk2Pu=1.2 isk1Pu=1.2 ikMaxPu=1.2");

    /** The powers of the rating and of the voltage with which a value in each unit grows. */
    private static final Map<String, List<Integer>> GROWTH = Map.ofEntries(
            Map.entry("MVA", List.of(1, 0)),
            Map.entry("MW", List.of(1, 0)),
            Map.entry("Mvar", List.of(1, 0)),
            Map.entry("kV", List.of(0, 1)),
            Map.entry("kA", List.of(1, -1)),
            Map.entry("Ω", List.of(-1, 2)));

    private final Plant model;
    private final double ratingMva;
    private final double unKv;
    private final String id;

    /** Adds a note that gives the data. */
    PlantType(Request request, Findings findings) throws DataException {
        String name = request.get(TYPE);
        Plant found = find(name, request.network(), findings);
        model = EcoreUtil.copy(found);
        var changes = new Changes(request.network(), findings);
        model.setId(name);
        NamedValues.of(request, DATA)
                .forEach((attribute, values) -> changes.set(model, attribute, values.get(values.size() - 1)));
        if (UnitTransformers.of(model) != null) {
            Field link = UnitTransformers.fieldOf(model);
            if (model instanceof DoublyFedUnit) {
                findings.error(
                        found,
                        link.name(),
                        "is given, but plant of this type connects straight to each bus; take a unit whose data hold at its own bus");
            }
            findings.warning(
                    found,
                    link.name(),
                    "is left out: plant of this type connects straight to each bus, so add the transformer's reactance to its own");
            link.set(model, null);
        }
        var data = new DataReader(findings, Trace.NONE);
        ratingMva = data.required(
                model, "srMva", (Double) Field.named(model.eClass(), "srMva").get(model));
        double urKv = data.required(
                model, "urKv", (Double) Field.named(model.eClass(), "urKv").get(model));
        unKv = found.eContainer() == request.network() && found.getBus() != null
                ? found.getBus().getUnKv()
                : urKv;
        findings.throwIfErrors();
        Stream.of("bus", "name", "description", "count", "inService", "slack")
                .map(model.eClass()::getEStructuralFeature)
                .filter(Objects::nonNull)
                .forEach(model::eUnset);
        var assets = new Assets(request.network());
        id = Stream.iterate("new-plant", text -> text + "-1")
                .filter(text -> !assets.knows(text, Asset.class))
                .findFirst()
                .orElseThrow();
        findings.add(
                Finding.Severity.INFO,
                "the plant is a scaled " + Field.labelOf(model.eClass()).toLowerCase(Locale.ROOT) + " with "
                        + Field.of(model.eClass()).stream()
                                .filter(field -> model.eIsSet(field.feature())
                                        && !field.name().equals("id"))
                                .map(field -> field.name() + "=" + field.text(model))
                                .collect(Collectors.joining(", ")));
    }

    /** The id that the plant has in a network. */
    String id() {
        return id;
    }

    /** Plant of this size for a bus. It is not yet in the network. */
    synchronized Plant at(Bus bus, double mva) {
        Plant plant = EcoreUtil.copy(model);
        plant.setId(id);
        plant.setBus(bus);
        for (Field field : Field.of(plant.eClass())) {
            List<Integer> powers = GROWTH.getOrDefault(field.unit(), List.of());
            if (!powers.isEmpty() && field.get(plant) instanceof Double value) {
                field.set(
                        plant,
                        value
                                * Math.pow(mva / ratingMva, powers.get(0))
                                * Math.pow(bus.getUnKv() / unKv, powers.get(1)));
            }
        }
        return plant;
    }

    private static Plant find(String name, Network network, Findings findings) throws DataException {
        if (name.equalsIgnoreCase("generator") || name.equalsIgnoreCase("converter")) {
            EClass kind = name.equalsIgnoreCase("generator")
                    ? NetworkPackage.Literals.SYNCHRONOUS_MACHINE
                    : NetworkPackage.Literals.CONVERTER_UNIT;
            var plant = (Plant) EcoreUtil.create(kind);
            for (String entry : TYPICAL.get(kind).split(" ")) {
                Field field = Field.named(kind, entry.split("=")[0]);
                field.set(plant, field.parse(entry.split("=")[1]));
            }
            return plant;
        }
        var assets = new Assets(network);
        List<Asset> candidates = new ArrayList<>(
                assets.knows(name, Element.class) ? List.of(assets.find(name, Element.class, "element")) : List.of());
        for (Catalog catalog : candidates.isEmpty() ? Catalog.installed() : List.<Catalog>of()) {
            try {
                catalog.types().stream()
                        .filter(type -> name.equals(((Plate) type).getTypeName()))
                        .forEach(candidates::add);
            } catch (DataException e) {
                findings.add(Finding.Severity.WARNING, e.getMessage());
            }
        }
        for (Asset asset : candidates) {
            if (asset instanceof Generator || asset instanceof ControlledUnit) {
                return (Plant) asset;
            }
        }
        findings.add(
                Finding.Severity.ERROR,
                "the type '" + name
                        + "' is not generator or converter, and no generator or converter of the network or of a catalog has that name");
        throw new DataException(findings.list());
    }
}
