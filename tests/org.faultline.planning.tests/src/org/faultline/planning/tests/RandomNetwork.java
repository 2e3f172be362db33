package org.faultline.planning.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** A seeded network of two voltages with meshes, spurs, open switches and every kind of source. */
final class RandomNetwork {
    final Network network = NetworkFactory.eINSTANCE.createNetwork();

    private final Random random;
    private final List<String> high = new ArrayList<>();
    private final List<String> medium = new ArrayList<>();

    RandomNetwork(long seed) {
        random = new Random(seed);
        network.setFrequencyHz(50.0);
        grow(high, 110, 3 + random.nextInt(4));
        grow(medium, 20, 4 + random.nextInt(5));
        for (int i = 0; i <= random.nextInt(2); i++) {
            add(
                    "Feeder",
                    "bus=%s ikssMaxKa=%s rxMax=0.1 x0x1Max=2 r0x0Max=0.15 ikssMinKa=4 rxMin=0.1 x0x1Min=2 r0x0Min=0.15 earthed=%s vmPu=1",
                    any(high),
                    between(5, 25),
                    random.nextBoolean());
        }
        for (int i = 0; i <= random.nextInt(3); i++) {
            transformer(
                    any(high),
                    any(medium),
                    110,
                    between(20, 21.5),
                    any(List.of("YNyn0", "Dyn5", "YNd5", "Yyn0", "Yd5")));
        }
        addExtras();
    }

    /** Gives every bus a design limit and a peak rating, a little or well above what it has. */
    RandomNetwork rated() throws DataException {
        Table currents = Calculator.named("iec60909")
                .run(new Request(network).with("fault", "all"))
                .table();
        for (Bus bus : network.getBuses()) {
            double ka = IntStream.range(0, currents.rowCount())
                    .filter(row -> currents.text(row, "id").equals(bus.getId()))
                    .mapToDouble(row -> currents.number(row, "ikss_ka"))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(1);
            bus.setLimitK3Ka(ka * between(1.3, 2));
            bus.setPeakWithstandKa(ka * between(3.4, 5));
        }
        return this;
    }

    /** Adds an element with attributes written as {@code name=value}. */
    static Element add(Network network, String kind, String id, String attributes) {
        var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind));
        element.setId(id);
        network.getElements().add(element);
        var findings = new Findings();
        var changes = new Changes(network, findings);
        Stream.of(attributes.split(" "))
                .map(pair -> pair.split("="))
                .forEach(pair -> changes.set(element, pair[0], pair[1]));
        if (findings.hasErrors()) {
            throw new IllegalArgumentException(findings.list().toString());
        }
        return element;
    }

    private void addExtras() {
        sometimes(() -> generator(any(medium), 20, "earthed=true x0Pu=0.08 count=" + (1 + random.nextInt(2))));
        sometimes(() -> add(
                "Motor",
                "bus=%s prMw=2 urKv=20 cosPhi=0.88 efficiencyPercent=96 lockedRotorRatio=5 polePairs=2",
                any(medium)));
        sometimes(() -> add("Drive", "bus=%s srMva=3 urKv=20", any(medium)));
        sometimes(() -> add("EarthingTransformer", "bus=%s r0Ohm=3 x0Ohm=30", any(medium)));
        for (int i = random.nextInt(3); i > 0; i--) {
            add(
                    "ConverterUnit",
                    "bus=%s srMva=%s urKv=20 iskPu=1.3 isk2Pu=0.9 isk1Pu=0.7 ikMinPu=0.5 count=%s"
                            + (random.nextBoolean() ? " x2Pu=0.4" : ""),
                    any(medium),
                    between(2, 10),
                    i);
        }
        sometimes(() -> add(
                "ThreeWindingTransformer",
                "hvBus=%s mvBus=%s lvBus=%s urHvKv=110 urMvKv=20 urLvKv=10 vectorGroup=YNyn0d5 srHvMvMva=40 srHvLvMva=15 srMvLvMva=15"
                        + " ukrHvMvPercent=12 urrHvMvPercent=0.4 ukrHvLvPercent=8 urrHvLvPercent=0.3 ukrMvLvPercent=3 urrMvLvPercent=0.2"
                        + " uk0HvMvPercent=11 ur0HvMvPercent=0.4 uk0HvLvPercent=7 ur0HvLvPercent=0.3 uk0MvLvPercent=3 ur0MvLvPercent=0.2",
                any(high),
                any(medium),
                bus(10)));
        sometimes(() -> {
            String terminals = bus(10.5);
            String unit = transformer(any(high), terminals, 115, 10.5, "YNd5");
            generator(terminals, 10.5, "unitTransformer=" + unit);
            transformer(terminals, bus(6), 10.5, 6.3, "Dyn5");
        });
        sometimes(() -> {
            String feeding = bus(20);
            String board = bus(6);
            line(any(medium), feeding);
            transformer(feeding, board, 20, 6, "Dyn5");
            transformer(feeding, board, 20, 6.3, "Dyn5");
        });
        sometimes(() -> add("Switch", "fromBus=%s toBus=%s closed=false", any(medium), bus(20)));
        add("Switch", "fromBus=%s toBus=%s closed=false", medium.get(0), medium.get(medium.size() - 1));
        add("Switch", "fromBus=%s toBus=%s closed=%s", high.get(0), high.get(high.size() - 1), random.nextInt(4) == 0);
        add("Switch", "fromBus=%s toElement=%s closed=false", medium.get(1), line(medium.get(1), medium.get(3)));
    }

    private void grow(List<String> level, double unKv, int count) {
        for (int i = 0; i < count; i++) {
            String bus = bus(unKv);
            if (!level.isEmpty()) {
                line(any(level), bus);
            }
            if (level.size() > 1 && random.nextInt(3) == 0) {
                line(any(level), bus);
            }
            level.add(bus);
        }
    }

    private String bus(double unKv) {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId("B" + network.getBuses().size());
        bus.setUnKv(unKv);
        network.getBuses().add(bus);
        return bus.getId();
    }

    private String line(String from, String to) {
        return add(
                "Line",
                "fromBus=%s toBus=%s lengthKm=%s rOhmPerKm=%s xOhmPerKm=0.35 r0r1=3 x0x1=3.5 endTemperatureCelsius=80 parallel=%s"
                        + (random.nextInt(6) == 0 ? " c0NfPerKm=5" : ""),
                from,
                to,
                Math.pow(10, between(-2, 1.3)),
                between(0.05, 0.4),
                random.nextInt(5) == 0 ? 2 : 1);
    }

    private String transformer(String hv, String lv, double hvKv, double lvKv, String group) {
        return add(
                "Transformer",
                "hvBus=%s lvBus=%s urHvKv=%s urLvKv=%s vectorGroup=%s srMva=%s ukrPercent=12 urrPercent=0.5 x0x1=0.9 r0r1=1 zm0Percent=80 onLoadTapChanger=true",
                hv,
                lv,
                hvKv,
                lvKv,
                group,
                between(10, 60));
    }

    private void generator(String bus, double kv, String more) {
        add(
                "SynchronousMachine",
                "bus=%s srMva=%s urKv=%s cosPhi=0.85 xdssPu=0.16 x2Pu=0.19 taS=0.15 " + more,
                bus,
                between(5, 40),
                kv);
    }

    private String add(String kind, String format, Object... values) {
        return add(network, kind, kind + network.getElements().size(), String.format(Locale.ROOT, format, values))
                .getId();
    }

    private void sometimes(Runnable addition) {
        if (random.nextBoolean()) {
            addition.run();
        }
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
