package org.faultline.product.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What the files under a folder hold, in a form that tests can compare. */
final class Contents {
    private Contents() {}

    /** Each file's bytes as text, by its path within the folder. A workbook gives the parts in it. */
    static Map<String, String> of(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString();
                if (name.endsWith(".xlsx")) {
                    unzip(file, name, contents);
                } else {
                    contents.put(name, Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }

    /** The names of the files that differ, or are on one side only. */
    static List<String> differences(Map<String, String> first, Map<String, String> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(first.get(name), second.get(name)))
                .toList();
    }

    private static void unzip(Path file, String name, Map<String, String> contents) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : zip.stream().toList()) {
                contents.put(
                        name + "/" + part.getName(),
                        new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
    }
}
