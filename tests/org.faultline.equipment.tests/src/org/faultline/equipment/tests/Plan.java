package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Request;
import org.faultline.study.Result;

/** A network, one asset to a line: its kind, built in or from probe.ecore, its id, and attributes as name=value. */
record Plan(String lines) {
    Plan with(String more) {
        return new Plan(lines.strip() + "\n" + more);
    }

    Network network() {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        List<String[]> rows = lines.strip().lines().map(line -> line.split(" ")).toList();
        for (String[] words : rows) {
            EClassifier own = NetworkPackage.eINSTANCE.getEClassifier(words[0]);
            var asset = (Asset) EcoreUtil.create((EClass)
                    (own != null
                            ? own
                            : EPackage.Registry.INSTANCE
                                    .getEPackage("urn:test:probe")
                                    .getEClassifier(words[0])));
            asset.setId(words[1]);
            if (asset instanceof Element element) {
                network.getElements().add(element);
            } else {
                network.getBuses().add((Bus) asset);
            }
        }
        var problems = new Findings();
        var changes = new Changes(network, problems);
        for (String[] words : rows) {
            for (int i = 2; i < words.length; i++) {
                changes.set(words[1], words[i].split("=")[0], words[i].split("=")[1]);
            }
        }
        assertEquals(List.of(), problems.list());
        return network;
    }

    /** @param command a method, then its settings as name=value */
    Result run(String command) throws DataException {
        return Calculator.named(command.split(" ")[0]).run(request(command));
    }

    double number(String command, int row, String column) throws DataException {
        return run(command).table().number(row, column);
    }

    List<Derivation.Step> steps(String command) throws DataException {
        return Calculator.named(command.split(" ")[0]).explain(request(command)).derivations().stream()
                .flatMap(derivation -> derivation.sections().stream())
                .flatMap(section -> section.steps().stream())
                .toList();
    }

    /** The errors with which a method must stop. */
    String errors(String command) {
        return assertThrows(DataException.class, () -> run(command), command).getMessage();
    }

    private Request request(String command) {
        var request = new Request(network());
        for (String setting : Stream.of(command.split(" ")).skip(1).toList()) {
            request = request.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return request;
    }
}
