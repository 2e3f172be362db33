package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.layout.AutoLayout;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example has a tidy diagram, and diagrams survive the file. */
class ExamplesTest {
    @TempDir
    Path folder;

    static Stream<Path> examples() {
        Path examples = Path.of(System.getProperty("faultline.root"), "examples");
        return Stream.of(examples.toFile().list())
                .filter(name -> name.endsWith(".faultline"))
                .map(examples::resolve);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void showsEverythingTidily(Path example) throws DataException {
        Network network = new NetworkFile(example).read(new Findings());
        var drawing = new Inspection(Diagrams.of(network).get(0), network)
                .routesAreOrthogonalAndLand()
                .isOnTheGrid()
                .nothingOverlaps()
                .leadsAreClear();
        assertEquals(
                Assets.all(network)
                        .filter(asset -> !(asset instanceof Coupling))
                        .count(),
                drawing.scene.items().size());
        assertEquals(List.of(), drawing.notesOnLeads());
        assertEquals(List.of(), drawing.crossings());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isWhatTheWriterWrites(Path example) throws DataException, IOException {
        Path copy = folder.resolve("copy.faultline");
        new NetworkFile(copy).write(new NetworkFile(example).read(new Findings()), new Findings());
        assertEquals(Files.readString(example), Files.readString(copy));
    }

    @Test
    void severalDiagramsSurviveTheFile() throws DataException {
        Bench bench = LayoutTest.random(7, 5);
        bench.network.getAttachments().add(AutoLayout.whole(bench.network));
        BusShape busbar = bench.draw(bench.network.getBuses().get(0), -10, 0, 0);
        busbar.setVertical(true);
        busbar.setLabelDx(0);
        busbar.setLabelDy(-30);
        Bench.lead(bench.draw((Element) null, 10, 20, 3), "hv", null, 0, 0, 30, -40);
        var file = new NetworkFile(folder.resolve("two.faultline"));
        file.write(bench.network, new Findings());
        Network read = file.read(new Findings());
        assertEquals(2, Diagrams.of(read).size());
        assertTrue(EcoreUtil.equals(bench.network, read));
    }
}
