package org.faultline.format.cgmes;

/** Counts the buses and elements that files would give, and keeps nothing else. */
final class CgmesAssetCounter implements RdfFile.Sink {
    private final long most;
    private long defined;
    private long described;
    private long connectivityNodes;
    private long topologicalNodes;
    private String lastFile = "";
    private long describedInFile;

    CgmesAssetCounter(long most) {
        this.most = most;
    }

    /** Some exporters define equipment by rdf:about, as other profiles add to it, so the largest such file counts. */
    long total() {
        return Math.max(defined, described) + Math.max(connectivityNodes, topologicalNodes);
    }

    @Override
    public void object(String file, int line, String version, String type, String id, boolean defines) {
        if (!file.equals(lastFile)) {
            lastFile = file;
            describedInFile = 0;
        }
        CimClassKind kind = CimClassKind.of(type);
        if (kind.isEquipment() || kind == CimClassKind.COUPLING) {
            defined += defines ? 1 : 0;
            described = Math.max(described, ++describedInFile);
        } else if (defines) {
            connectivityNodes += type.equals("ConnectivityNode") ? 1 : 0;
            topologicalNodes += type.equals("TopologicalNode") ? 1 : 0;
        }
    }

    @Override
    public void value(String key, String value, boolean isReference) {
        // Values do not change the count.
    }

    @Override
    public boolean hasEnough() {
        return total() > most;
    }
}
