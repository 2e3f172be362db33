package org.faultline.earth.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.EarthingPackage;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;

/** A network that a test builds or changes, and calculates as the command line would. */
record Sample(Network network) {
    static final String POTENTIAL = "earth-potential";
    static final String DOUBLE = "double-earth";

    static Sample annex(String letter) throws DataException {
        Path file =
                Path.of(System.getProperty("faultline.root"), "examples", "iec-earth-annex-" + letter + ".faultline");
        return new Sample(new NetworkFile(file).read(new Findings()));
    }

    static Sample empty() {
        Network network = set(NetworkFactory.eINSTANCE.createNetwork(), "frequencyHz", 50);
        network.getAttachments().add(set(EarthingFactory.eINSTANCE.createSoil(), "soilOhmM", 100));
        return new Sample(network);
    }

    /** Sets features, given as names and values in turn. Null takes a value away. */
    static <T extends EObject> T set(T object, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            var feature = object.eClass().getEStructuralFeature((String) pairs[i]);
            Object value = pairs[i + 1];
            if (feature == null) {
                Field.named(object.eClass(), (String) pairs[i]).set(object, value);
            } else if (value == null) {
                object.eUnset(feature);
            } else {
                object.eSet(
                        feature,
                        feature instanceof EAttribute attribute
                                ? EcoreUtil.createFromString(attribute.getEAttributeType(), value.toString())
                                : value);
            }
        }
        return object;
    }

    static <T> T attached(Asset asset, Class<T> type) {
        return asset.getAttachments().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    /** Sets an asset's earthing data. */
    static <T extends Asset> T earth(T asset, Object... pairs) {
        var types = EarthingPackage.eINSTANCE;
        EClass type = asset instanceof Bus
                ? types.getStationEarthing()
                : asset instanceof Line ? types.getLineEarthing() : types.getSourceEarthing();
        if (attached(asset, type.getInstanceClass()) == null) {
            asset.getAttachments().add((Attachment) EcoreUtil.create(type));
        }
        set((EObject) attached(asset, type.getInstanceClass()), pairs);
        return asset;
    }

    Asset get(String id) {
        return Assets.all(network)
                .filter(asset -> id.equals(asset.getId()))
                .findFirst()
                .orElseThrow();
    }

    <T> List<T> all(Class<T> type) {
        return Assets.all(network).filter(type::isInstance).map(type::cast).toList();
    }

    Bus bus(String id, double unKv) {
        Bus bus = set(NetworkFactory.eINSTANCE.createBus(), "id", id, "unKv", unKv);
        network.getBuses().add(bus);
        return bus;
    }

    Element add(String kind, String id, Object... pairs) {
        var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind));
        element.setId(id);
        network.getElements().add(set(element, pairs));
        return element;
    }

    Line line(String id, Asset from, Asset to, double km, Phasor positive, Phasor zero) {
        return (Line) add(
                "Line",
                id,
                "fromBus",
                from,
                "toBus",
                to,
                "lengthKm",
                km,
                "rOhmPerKm",
                positive.re(),
                "xOhmPerKm",
                positive.im(),
                "r0OhmPerKm",
                zero.re(),
                "x0OhmPerKm",
                zero.im());
    }

    /** Couples two lines over a stretch of random length, place and direction. */
    Element couple(String firstId, String secondId, Random random) {
        var first = (Line) get(firstId);
        var second = (Line) get(secondId);
        double km = random.nextDouble(0.3, 0.9) * Math.min(first.getLengthKm(), second.getLengthKm());
        double firstKm = random.nextDouble(first.getLengthKm() - km);
        double secondKm = random.nextDouble(second.getLengthKm() - km);
        int back = random.nextInt(2);
        Element coupling = set(
                couple(firstId, secondId, random.nextDouble(0.1, 0.2)),
                "firstStartKm",
                firstKm,
                "firstEndKm",
                firstKm + km);
        return set(coupling, "secondStartKm", secondKm + back * km, "secondEndKm", secondKm + (1 - back) * km);
    }

    /** Couples two lines all along, with their from buses side by side unless one's is the other's to bus. */
    Element couple(String firstId, String secondId, double xOhmPerKm) {
        var first = (Line) get(firstId);
        var second = (Line) get(secondId);
        Element coupling = add("Coupling", firstId + "-" + secondId, "firstLine", first, "secondLine", second);
        set(coupling, "r0OhmPerKm", xOhmPerKm * 0.18 / 0.7, "x0OhmPerKm", xOhmPerKm);
        return first.getFromBus() == second.getToBus()
                ? set(coupling, "secondStartKm", second.getLengthKm(), "secondEndKm", 0)
                : coupling;
    }

    /** @param settings such as "at=B table=split" */
    Request request(String settings) {
        var request = new Request(network);
        for (String setting : settings.split(" ")) {
            request =
                    setting.isEmpty() ? request : request.with(setting.split("=")[0], setting.split("=")[1].split(","));
        }
        return request;
    }

    Result run(String method, String settings) throws DataException {
        return Calculator.named(method).run(request(settings));
    }

    List<Row> rows(String settings) throws DataException {
        return Row.all(run(POTENTIAL, settings).table());
    }

    Row row(String settings) throws DataException {
        return rows(settings).get(0);
    }

    Row pair(String first, String second) throws DataException {
        return new Row(run(DOUBLE, "at=" + first + " second=" + second).table(), 0);
    }

    /** The steps of the first derivation. */
    List<Derivation.Step> steps(String method, String settings) throws DataException {
        return Calculator.named(method).explain(request(settings)).derivations().get(0).sections().stream()
                .flatMap(section -> section.steps().stream())
                .toList();
    }
}
