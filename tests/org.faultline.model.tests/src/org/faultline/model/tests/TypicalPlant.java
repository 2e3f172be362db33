package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;

/** Networks of usual plant that between them give every number of the metamodels. */
final class TypicalPlant {
    static final Path FOLDER = Samples.ROOT.resolve("tests/org.faultline.model.tests/typical");
    static final List<String> NAMES = List.of("plant", "earthing");

    /** A number that is given. */
    record Given(EObject owner, Field field) {
        String place() {
            return (owner instanceof Asset asset
                            ? asset.getId()
                            : owner.eClass().getName()) + "." + field.name();
        }

        /** Does some work with another value in its place. */
        <T> T with(Double value, Supplier<T> work) {
            Object before = field.get(owner);
            put(value == null ? field.parse("") : before instanceof Integer ? (Object) (int) Math.ceil(value) : value);
            try {
                return work.get();
            } finally {
                put(before);
            }
        }

        /** Unlike {@link Field#set}, it leaves the other ways of stating the value as they are. */
        private void put(Object value) {
            if (field.attachment().isPresent()) {
                field.set(owner, value);
            } else {
                owner.eSet(field.feature(), value);
            }
        }

        double value() {
            return ((Number) field.get(owner)).doubleValue();
        }
    }

    private TypicalPlant() {}

    static Network read(String name) throws DataException {
        return new NetworkFile(FOLDER.resolve(name + ".faultline")).read(new Findings());
    }

    /** Runs a method with settings, as in {@code g74 fault=k1 table=buses,sources}. */
    static Result run(Network network, String words) throws DataException {
        String[] parts = words.split(" ");
        var request = new Request(network);
        for (int i = 1; i < parts.length; i++) {
            request = request.with(parts[i].split("=")[0], parts[i].split("=")[1].split(","));
        }
        return Calculator.named(parts[0]).run(request);
    }

    /** Applies changes such as {@code T1.srMva=10 T1.rx=}. */
    static Network changed(Network network, String words) throws DataException {
        var findings = new Findings();
        var changes = new Changes(network, findings);
        Stream.of(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.split("[.=]", 3))
                .forEach(parts -> changes.set(parts[0], parts[1], parts[2]));
        findings.throwIfErrors();
        return network;
    }

    static List<Given> numbersOf(Network network) {
        return Stream.of(List.of(network), network.getVoltageLevels(), network.getBuses(), network.getElements())
                .<EObject>flatMap(List::stream)
                .flatMap(owner -> fieldsOf(owner.eClass()).stream()
                        .filter(field -> !Objects.equals(field.get(owner), field.parse("")))
                        .map(field -> new Given(owner, field)))
                .toList();
    }

    static List<Field> fieldsOf(EClass kind) {
        return Field.withAttached(kind).stream().filter(Field::isNumber).toList();
    }

    /** The entries of a list of exceptions, whose lines are entries with commas between them, a colon and the reason. */
    static Set<String> exceptions(String name) throws IOException {
        return Files.readAllLines(FOLDER.resolve(name + ".txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.substring(0, line.indexOf(": ")).split(", ")))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static void assertListed(String name, Set<String> found) throws IOException {
        Set<String> listed = exceptions(name);
        assertEquals(
                "unlisted [], needless []",
                "unlisted "
                        + found.stream()
                                .filter(entry -> !listed.contains(entry))
                                .sorted()
                                .toList() + ", needless "
                        + listed.stream()
                                .filter(entry -> !found.contains(entry))
                                .toList());
    }
}
