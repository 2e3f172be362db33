package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.faultline.model.DataException;

/** The objects of all files of a model, merged by id. */
final class CimObjectStore implements RdfFile.Sink {
    static final String VERSION_3 = "3.0";

    private static final int MOST_ATTRIBUTES = 500;
    private static final int SHARED_TEXTS = 50_000;
    private static final int CLASHES_TOLD = 3;
    private static final Set<String> LABELS = Set.of("name", "description", "shortName", "mRID");

    private final CgmesFindings log;
    private final Map<String, CimObject> byId = new HashMap<>();
    private final List<CimObject> items = new ArrayList<>();
    private final Map<String, List<CimObject>> byType = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    /** The first file of each version. */
    private final Map<String, String> versions = new TreeMap<>();
    /** A checksum of each file's objects, by which a second copy of a file is told from another model. */
    private final Map<String, long[]> checksums = new HashMap<>();
    /** By pair of files, how they contradict each other. */
    private final Map<List<String>, String> clashes = new LinkedHashMap<>();

    private final Map<List<String>, String> repeats = new LinkedHashMap<>();
    private long[] checksum = new long[1];
    private String source = "";
    private CimObject current;

    CimObjectStore(CgmesFindings log) {
        this.log = log;
        current = new CimObject("", log);
    }

    @Override
    public void object(String file, int line, String version, String type, String id, boolean defines) {
        if (!file.equals(source)) {
            source = file;
            checksum = new long[1];
            checksums.put(file, checksum);
        }
        if (!version.isEmpty()) {
            versions.putIfAbsent(version, file);
        }
        current = item(id);
        if (current.isAbsent()) {
            items.add(current);
        } else if (defines && current.isDefined()) {
            if (current.file().equals(file)) {
                log.error(current, "its id " + id + " is used again in line " + line);
            } else if (CimClassKind.of(type).isEquipment() || !current.is(type)) {
                repeats.putIfAbsent(
                        List.of(current.file(), file), "both define " + current.type() + " '" + current.name() + "'");
            }
        }
        current.describe(type, defines, file, line);
    }

    @Override
    public void value(String key, String value, boolean isReference) throws DataException {
        checksum[0] += (long) current.id().hashCode() * (31 * key.hashCode() + value.hashCode());
        if (value.isEmpty() || key.equals("mRID")) {
            return;
        }
        if (current.attributeCount() == MOST_ATTRIBUTES) {
            throw new DataException(current.place() + ": an object has more than " + MOST_ATTRIBUTES
                    + " attributes, which is the limit");
        }
        String other = current.put(key, isReference ? item(value) : shared(value), source);
        if (!other.isEmpty() && !LABELS.contains(key)) {
            clashes.putIfAbsent(
                    List.of(other, source), "differ in " + key + " of " + current.type() + " '" + current.name() + "'");
        }
    }

    @Override
    public boolean hasEnough() {
        return false;
    }

    /** @throws DataException unless the files are one model */
    void finish() throws DataException {
        if (versions.size() > 1) {
            throw new DataException("it mixes versions: "
                    + versions.entrySet().stream()
                            .map(version -> version.getValue() + " is CGMES " + version.getKey())
                            .collect(Collectors.joining(" and "))
                    + "; keep the files of one");
        }
        repeats.keySet().removeIf(pair -> Arrays.equals(checksums.get(pair.get(0)), checksums.get(pair.get(1))));
        items.forEach(item ->
                byType.computeIfAbsent(item.type(), type -> new ArrayList<>()).add(item));
        compareSolutions("SvPowerFlow", "Terminal", "p");
        compareSolutions("SvPowerFlow", "Terminal", "q");
        compareSolutions("SvTapStep", "TapChanger", "position");
        clashes.forEach(repeats::putIfAbsent);
        if (!repeats.isEmpty()) {
            throw new DataException(
                    "it holds more than one model or state of the same network; give a folder or zip with one of them: "
                            + repeats.entrySet().stream()
                                    .limit(CLASHES_TOLD)
                                    .map(clash -> String.join(" and ", clash.getKey()) + " " + clash.getValue())
                                    .collect(Collectors.joining("; ")));
        }
        byId.clear();
        if (all("Terminal").stream().noneMatch(terminal -> terminal.has("ConductingEquipment"))) {
            throw new DataException(
                    items.isEmpty()
                            ? "it holds no CGMES data"
                            : "it holds no equipment with terminals; add the EQ profile");
        }
    }

    boolean isVersion3() {
        return versions.containsKey(VERSION_3);
    }

    List<CimObject> all() {
        return items;
    }

    List<CimObject> all(String type) {
        return byType.getOrDefault(type, List.of());
    }

    Set<String> types() {
        return byType.keySet();
    }

    /** The objects of SV get new ids in each export, so two solutions meet only in what they refer to. */
    private void compareSolutions(String type, String subject, String key) {
        for (CimObject later : all(type)) {
            CimObject first = later.get(subject).referrer(type, subject);
            if (!first.file().equals(later.file()) && Math.abs(first.number(key) - later.number(key)) > 0) {
                clashes.putIfAbsent(
                        List.of(first.file(), later.file()),
                        "differ in " + key + " of the " + type + " of '"
                                + later.get(subject).name() + "'");
            }
        }
    }

    private CimObject item(String id) {
        return byId.computeIfAbsent(id, key -> new CimObject(key, log));
    }

    private String shared(String text) {
        if (texts.size() > SHARED_TEXTS) {
            texts.clear();
        }
        return texts.computeIfAbsent(text, key -> key);
    }
}
