package org.faultline.iec60909.fault;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.flow.SwitchSides.Side;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.iec60909.equipment.PowerStationUnit.Inside;
import org.faultline.iec60909.equipment.UnitWinding;
import org.faultline.model.network.Element;

/**
 * Finds the switches between a unit's generator and its transformer. A fault beside one lies at F1 of IEC 60909-0, Figure
 * 11, where the transformer gives more, by (37), than it does at the tee-off F2.
 */
public record GeneratorLeads(IecStudy solver, IecSite site) {
    /** The site of a fault on one side of a switch at this site's node. */
    public IecSite siteOf(Side side) {
        Inside inside = site.inside();
        if (inside == null || !inside.unit().generatorNodes().contains(site.node())) {
            return site;
        }
        UnitWinding winding = inside.unit().windingAt(site.node());
        Placement transformer = winding.transformer();
        boolean toTransformer = leadsTo(side, transformer, transformer.node(winding.port()));
        boolean isBetween = winding.generators().stream()
                .anyMatch(generator -> leadsTo(side, generator, generator.node(0)) != toTransformer);
        return isBetween ? new IecSite(site.place(), new Inside(inside.unit(), true)) : site;
    }

    /** Whether a side's terminals lead to a member of the unit, directly or through busducts and reactors. */
    private boolean leadsTo(Side side, Placement member, int memberNode) {
        if (memberNode == site.node()) {
            return side.ports().stream().anyMatch(port -> port.element() == member.element());
        }
        IntUnaryOperator partOf = solver.sources(FaultType.K3).partsAround(site.with(OpenTerminals.NONE));
        return side.ports().stream()
                .flatMapToInt(port -> nodesOf(port.element()))
                .anyMatch(node -> node != site.node() && partOf.applyAsInt(node) == partOf.applyAsInt(memberNode));
    }

    private IntStream nodesOf(Element element) {
        Placement placement = solver.equipment().topology().placementOf(element);
        return placement == null ? IntStream.empty() : IntStream.of(placement.nodes());
    }
}
