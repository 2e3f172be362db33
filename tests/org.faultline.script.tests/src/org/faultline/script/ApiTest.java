package org.faultline.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.faultline.model.network.NetworkPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/scripting.md promises. The scripts make their own assertions, and fail with status 1. */
class ApiTest {
    @TempDir
    Path folder;

    @Test
    void attributesAreReadAndSet() throws IOException {
        passes(
                """
                assert net['Board'] == net['B'] && net['Z'].toBus.unKv == 11 && net['Q'].ikssMinKa == null
                assert net.buses*.id == ['A', 'B'] && net.all('Branch')*.kindName() == ['SeriesImpedance']
                net['Q'].skss_max_mva = 250
                assert net['Q'].ikssMaxKa == null && net['Q']['skssMaxMva'] == 250
                net['B'].with { name = "Board ${args.size()}"; gridOhm = 2 }
                assert net.has('Board 2') && !net.has('Board') && net['B'].gridOhm == 2
                def line = net.add('line', xOhmPerKm: '10 %', id: 7, fromBus: 'A', toBus: net['B'], kind: 'cable')
                assert line.kind == 'cable' && line.xOhmPerKm == 0.121d && net['7'] == line
                """);
    }

    @Test
    void theKindOfAnotherBundleIsAddedByName() throws IOException {
        EAttribute turns = EcoreFactory.eINSTANCE.createEAttribute();
        turns.setName("turns");
        turns.setEType(EcorePackage.Literals.EINT);
        EClass coil = EcoreFactory.eINSTANCE.createEClass();
        coil.setName("Coil");
        coil.getESuperTypes().add(NetworkPackage.Literals.SERIES_IMPEDANCE);
        coil.getEStructuralFeatures().add(turns);
        EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
        metamodel.setNsURI("urn:test:coils");
        metamodel.getEClassifiers().add(coil);
        EPackage.Registry.INSTANCE.put(metamodel.getNsURI(), metamodel);
        try {
            passes(
                    """
                    net.add('Coil', id: 'C', fromBus: 'A', turns: 12)
                    assert net.copy().all('Coil')*.turns == [12] && net['C'].kindName() == 'Coil'
                    """);
        } finally {
            EPackage.Registry.INSTANCE.remove(metamodel.getNsURI());
        }
    }

    @Test
    void aCopyIsIndependentAndRemovalTakesWhatDependsOnIt() throws IOException {
        passes(
                """
                def copy = net.copy()
                copy.remove(net['B'])
                assert copy.elements*.id == ['Q'] && net.elements*.id == ['Q', 'Z'] && !copy.has('Z')
                try { net.add('Bus', id: 'C', unKv: 'high') } catch (FaultlineException e) {
                    assert e.findings*.attribute == ['unKv']
                }
                assert !net.has('C')
                """);
    }

    @Test
    void aCouplingIsAddedCopiedAndRemovedWithItsLine() throws IOException {
        passes(
                """
                ['L1', 'L2'].each { net.add('Line', id: it, fromBus: 'A', toBus: 'B', lengthKm: 2, rOhmPerKm: 0.1, xOhmPerKm: 0.4) }
                net.add('Coupling', id: 'M', firstLine: 'L1', secondLine: net['L2'], r0OhmPerKm: 0.1, x0OhmPerKm: 0.7)
                net['L2'].with { inService = false; earthed = true }
                assert net.run()['B'].ikss_ka > 0
                def copy = net.copy()
                assert copy['M'].secondLine.earthed && copy.all('Coupling')*.x0OhmPerKm == [0.7d]
                copy.remove(copy['L1'])
                assert !copy.has('M') && net.has('M')
                """);
    }

    @Test
    void resultsAreValuesAndStayTrueToTheirRun() throws IOException {
        passes(
                """
                double e = 12.1 / Math.sqrt(3)
                net.add('Bus', id: 'Dead', unKv: 11, inService: false)
                def result = net.run('iec60909', table: ['buses', 'branches'], at: [net['B']], lvTolerance: 6.0)
                net['Z'].xOhm = 2
                assert Math.abs(result['Board'].ikss_ka - e / (e / 10 + 1)) < 1e-9
                assert Math.abs(result.table('branches').row(id: 'Z', terminal: 'to').ikss_l1_ka - e / (e / 10 + 1)) < 1e-9
                assert result.explain()[0].steps.any { it.number && Math.abs(it.number - e / (e / 10 + 1)) < 1e-9 }
                assert Math.abs(net.run(set: ['Z.xOhm': 3], fault: "k${2}")['B'].ikss_ka - 6.05 / (e / 10 + 3)) < 1e-9
                assert net['Z'].xOhm == 2
                assert net.run()['Dead'].ikss_ka == null && net.run()['Dead'].note
                assert net.run()['Dead'].doubts*.code == ['out-of-service'] && !net.run()['B'].doubts
                assert net.run()['Dead'].doubts[0].direction == 'no-current'
                net.add('VoltageLevel', unKv: 11, cMax: 1, cMin: 1)
                assert Math.abs(net.run()['B'].ikss_ka - e / 1.1 / (e / 11 + 2)) < 1e-9
                """);
    }

    @Test
    void dutyAndSweepsRun() throws IOException {
        passes(
                """
                net['A'].limitK3Ka = 9
                assert net.run('duty', fault: 'k3').violation
                net['A'].limitK3Ka = 12
                assert !net.run('duty', fault: 'k3').violation
                net.add('SeriesImpedance', id: 'Z2', fromBus: 'A', toBus: 'B', rOhm: 0, xOhm: 2)
                double e = 12.1 / Math.sqrt(3)
                def row = net.run('sweep', over: 'outages', only: ['Z', 'Z2'])['B']
                assert Math.abs(row.lowest_ka - e / (e / 10 + 2)) < 1e-9
                """);
    }

    @Test
    void scenariosAndStudiesAreThoseOfTheFile() throws IOException {
        passes(
                """
                def grid = open("${args[1]}/gb-132-33-11kv.faultline")
                def split = grid.run(scenario: 'split-11kv').rows
                assert split != grid.run().rows && split == grid.copy().apply('split-11kv').run().rows
                assert grid.studies && grid.studies.every { grid.run(study: it).rows }
                assert !grid.check().any { it.severity == 'error' }
                """);
    }

    @Test
    void warningsGoToStandardErrorOnceUnlessTheScriptTakesThem() throws IOException {
        String twice = "net['Q'].rxMax = null; 2.times { net.run() }\n";
        List<String> told = Ran.script(folder, Ran.NETWORK + twice).findings();
        assertEquals(1, told.stream().filter(line -> line.contains("Q.rxMax")).count(), told.toString());
        Ran handled = Ran.script(folder, Ran.NETWORK + "onFinding { println it.attribute }\n" + twice);
        assertTrue(handled.good().contains("rxMax"));
        assertEquals(List.of(), handled.findings());
    }

    @Test
    void textInANetworkStaysText() throws IOException {
        passes(
                """
                def code = '${new File("' + args[0] + '/ran").createNewFile()}'
                net.name = net['A'].name = net['A'].description = code
                net['B'].name = '=1+1'
                for (ending in ['faultline', 'xlsx']) {
                    net.save("${args[0]}/n.$ending")
                    def again = open("${args[0]}/n.$ending")
                    def result = again.run(at: [code, 'B'])
                    assert again.name == code && "${again['A'].description}" == code && result[code].name == code
                    result.report("${args[0]}/r.html", explain: code, omit: ['charts'], wide: true)
                    result.writeCsv("${args[0]}/r.csv")
                }
                """);
        assertFalse(Files.exists(folder.resolve("ran")));
        assertTrue(Files.readString(folder.resolve("r.csv")).contains("'=1+1"));
    }

    private void passes(String text) throws IOException {
        assertEquals(
                "end", Ran.script(folder, Ran.NETWORK + text + "print 'end'").good());
    }

    @Test
    void whatAScenarioHasToSayIsToldAndStaysWithTheResults() throws IOException {
        passes(
                """
                def file = new File(args[0], 'a.faultline')
                net.save(file)
                file.text = file.text.replace('</network:Network>', '<scenarios name="s">'
                        + '<changes target="Q" attribute="skssMaxMva" value="100"/></scenarios></network:Network>')
                def told = []
                onFinding { told << it.attribute }
                def changed = open(file).apply('s')
                assert 'ikssMaxKa' in told && 'ikssMaxKa' in changed.copy().run().findings*.attribute
                """);
    }
}
