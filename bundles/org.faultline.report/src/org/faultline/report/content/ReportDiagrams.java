package org.faultline.report.content;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.layout.AutoLayout;
import org.faultline.diagram.results.FaultEvents;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.Report;
import org.faultline.study.Table;

/** The network's single-line diagrams with the results on them. A network without one gets an automatic layout. */
final class ReportDiagrams {
    private ReportDiagrams() {}

    static List<ReportBlock> of(Report report, Findings findings) {
        Network network = report.request().network();
        Table table = report.result().table();
        List<Diagram> stored = Diagrams.of(network).stream()
                .filter(diagram -> !diagram.getBusbars().isEmpty())
                .toList();
        if (!stored.isEmpty()) {
            return stored.stream()
                    .map(diagram -> figure(
                            diagram, report, Objects.requireNonNullElse(diagram.getName(), "Single-line diagram")))
                    .toList();
        }
        if (AutoLayout.fits(network)) {
            return List.of(figure(AutoLayout.whole(network), report, "Single-line diagram, laid out automatically"));
        }
        Bus centre = centre(network, table);
        findings.add(
                Finding.Severity.INFO,
                "the network has no diagram and is too large to draw whole, so the report shows the buses around "
                        + centre.getId());
        return List.of(figure(
                AutoLayout.neighbourhood(centre, AutoLayout.NEIGHBOURHOOD),
                report,
                "The part of the network around " + centre.getId() + ", laid out automatically"));
    }

    private static ReportBlock figure(Diagram diagram, Report report, String name) {
        Network network = report.request().network();
        Table table = report.result().table();
        var decorations = new Decorations();
        Map<String, List<String>> boxes = ResultBoxes.of(table, diagram, false, decorations);
        boxes.forEach(decorations::result);
        FaultEvents.in(report.result().tables(), network).ifPresent(events -> events.mark(decorations));
        // The title of a set of events names them already.
        String place = FaultEvents.areGivenBy(report.calculator())
                        || table.indexOf("at") < 0
                        || table.loadings().isPresent()
                        || table.rowCount() == 0
                ? ""
                : ", at " + table.text(0, "at");
        return new ReportBlock.Figure(
                Scene.of(diagram, network, decorations, TextMeasure.ESTIMATE),
                boxes.isEmpty() ? name : name + ". " + table.title() + place);
    }

    /** The bus of the highest result or, if no row is a bus's, the first. */
    private static Bus centre(Network network, Table table) {
        Map<String, Bus> buses = network.getBuses().stream().collect(Collectors.toMap(Bus::getId, bus -> bus));
        List<Integer> quantities = ResultBoxes.quantities(table);
        int id = table.indexOf(table.indexOf("at") < 0 ? "id" : "at");
        return IntStream.range(0, quantities.isEmpty() || id < 0 || table.isNumber(id) ? 0 : table.rowCount())
                .boxed()
                .filter(row ->
                        buses.containsKey(table.text(row, id)) && !Double.isNaN(table.number(row, quantities.get(0))))
                .max(Comparator.comparingDouble(row -> table.number(row, quantities.get(0))))
                .map(row -> buses.get(table.text(row, id)))
                .orElse(network.getBuses().get(0));
    }
}
