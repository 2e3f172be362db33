package org.faultline.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.CommonBase;
import org.faultline.model.base.StandIns;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Study;
import org.faultline.model.network.VoltageLevel;

/**
 * Finds what is impossible or unlikely in a network, whatever is to be calculated. Missing data is not looked for here:
 * what is needed depends on the method.
 */
public final class Validation {
    private static final int ASSETS_PER_PART = 4000;

    private final Network network;
    private final Findings findings;

    private final UnitSlips slips = new UnitSlips();
    private @Nullable Changes changes;

    private Validation(Network network, Findings findings) {
        this.network = network;
        this.findings = findings;
    }

    /** @return the elements whose classes other bundles give, which only those bundles can check further */
    public static List<Element> check(Network network, Findings findings) {
        List<Element> contributed = checkParts(network, findings);
        findings.addAll(ofSizes(network));
        return contributed;
    }

    /** The same without {@link #ofSizes}. */
    public static List<Element> checkParts(Network network, Findings findings) {
        return new Validation(network, findings).run();
    }

    /** The warnings about plant that is too large for its supply. They stop nothing, so they can be found beside a calculation. */
    public static List<Finding> ofSizes(Network network) {
        var findings = new Findings();
        OversizedPlant.check(network, findings);
        return findings.list();
    }

    /** The attributes of one asset of a valid network whose values no real plant has. */
    public static List<String> unlikely(Network network, Asset asset) {
        var rules = new AssetRules(network);
        rules.check(asset);
        return rules.slips().stream().map(Finding::attribute).toList();
    }

    private List<Element> run() {
        FieldRules.check(network, (attribute, message) -> error("", attribute, message), slips);
        new AttachmentRules().check(network, (attribute, message) -> error("", attribute, message), slips);
        if (network.getFrequencyHz() == null) {
            error("", "frequencyHz", "is missing; give 50 or 60");
        }
        if (network.getBuses().isEmpty()) {
            error("", "", "the network has no buses");
        }
        checkVoltageLevels();
        slips.report(findings);
        List<Element> contributed = checkAssets();
        checkScenarios();
        checkStudies();
        return contributed;
    }

    /**
     * Goes through the assets once, since fetching them from memory costs more than checking them. A large network is checked
     * on several threads. The findings come in the same order on any number of them.
     */
    private List<Element> checkAssets() {
        List<Bus> buses = network.getBuses();
        Asset[] assets =
                buses.toArray(new Asset[buses.size() + network.getElements().size()]);
        Element[] elements = network.getElements().toArray(Element[]::new);
        System.arraycopy(elements, 0, assets, buses.size(), elements.length);
        var ids = new IdRules(assets);
        List<AssetRules> parts = IntStream.rangeClosed(0, assets.length / ASSETS_PER_PART)
                .parallel()
                .mapToObj(part -> {
                    var rules = new AssetRules(network);
                    int end = Math.min(assets.length, (part + 1) * ASSETS_PER_PART);
                    for (int index = part * ASSETS_PER_PART; index < end; index++) {
                        ids.read(index);
                        rules.check(assets[index]);
                    }
                    return rules;
                })
                .toList();
        ids.check(findings);
        parts.forEach(part -> findings.addAll(part.findings()));
        parts.stream().flatMap(part -> part.couplings().stream()).forEach(new CouplingRules(findings)::check);
        if (parts.stream().anyMatch(AssetRules::metStandIn)
                || network.getAttachments().stream().anyMatch(StandIns::is)) {
            StandInRules.check(network, findings);
        }
        return parts.stream().flatMap(part -> part.contributed().stream()).toList();
    }

    /** Reports an impossible value. In an element that is out of service, and is no earthed line, it does not stop a calculation. */
    static void refuse(Findings findings, Asset asset, String attribute, String message) {
        if (asset instanceof Bus || asset.isInService() || asset instanceof Line line && Assets.isEarthed(line)) {
            findings.error(asset, attribute, message);
        } else {
            findings.warning(asset, attribute, message + " (out of service)");
        }
    }

    private void checkVoltageLevels() {
        Set<Double> seen = new HashSet<>();
        for (VoltageLevel level : network.getVoltageLevels()) {
            Double unKv = level.getUnKv();
            if (unKv == null) {
                error("", "", "a voltage level has no unKv");
                continue;
            }
            String place = "voltage level " + Numbers.exact(unKv) + " kV";
            slips.turnTo(place + ": ");
            FieldRules.check(
                    level, (attribute, message) -> error("", "", place + ": " + attribute + " " + message), slips);
            if (!seen.add(unKv)) {
                error("", "", place + " is given twice");
            }
            if (level.getCMax() != null && level.getCMin() != null && level.getCMin() > level.getCMax()) {
                error("", "", place + ": cMin is above cMax");
            }
            if (network.getBuses().stream().noneMatch(bus -> unKv.equals(bus.getUnKv()))) {
                findings.add(Severity.WARNING, place + " has no bus, so its voltage factors are not used");
            }
        }
    }

    private void checkScenarios() {
        checkNames(
                "scenario",
                network.getScenarios().stream().map(Scenario::getName).toList());
        for (Scenario scenario : network.getScenarios()) {
            for (Change change : scenario.getChanges()) {
                Asset target = change.getTarget();
                if (target == null || target.eContainer() != network) {
                    error("", "", "scenario '" + scenario.getName() + "' changes an asset that is not in the network");
                    continue;
                }
                String attribute = Objects.requireNonNullElse(change.getAttribute(), "");
                if (StandIns.is(target) || StandIns.holding(target, attribute).isPresent()) {
                    continue;
                }
                try {
                    checkValue(
                            target,
                            Field.named(target.eClass(), attribute),
                            Objects.requireNonNullElse(change.getValue(), ""));
                } catch (IllegalArgumentException | DataException e) {
                    findings.warning(target, attribute, "in scenario '" + scenario.getName() + "': " + e.getMessage());
                }
            }
        }
    }

    private void checkValue(Asset target, Field field, String text) throws DataException {
        if (field.feature() instanceof EAttribute) {
            CommonBase.parse(field, target, text);
            return;
        }
        Changes known = changes;
        if (known == null) {
            known = new Changes(network, findings);
            changes = known;
        }
        known.valueOf(field, text);
    }

    private void checkStudies() {
        checkNames("study", network.getStudies().stream().map(Study::getName).toList());
        for (Study study : network.getStudies()) {
            String scenario = study.getScenario();
            if (scenario != null
                    && network.getScenarios().stream().noneMatch(known -> scenario.equals(known.getName()))) {
                findings.add(
                        Severity.WARNING,
                        "study '" + study.getName() + "' needs the unknown scenario '" + scenario + "'");
            }
        }
    }

    private void checkNames(String kind, List<@Nullable String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name == null || name.isBlank()) {
                error("", "", "a " + kind + " has no name");
            } else if (!seen.add(name)) {
                error("", "", "the " + kind + " name '" + name + "' is used more than once");
            }
        }
    }

    private void error(String id, String attribute, String message) {
        findings.add(new Finding(Severity.ERROR, id, attribute, message));
    }
}
