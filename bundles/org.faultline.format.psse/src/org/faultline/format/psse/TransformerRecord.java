package org.faultline.format.psse;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.Complex;

/** The four or five lines of a transformer in a RAW file, in any of the codes CW, CZ and CM. */
final class TransformerRecord {
    private static final String[] PAIRS = {"1-2", "2-3", "3-1"};

    /** The winding that is out of service, by STAT less 2. */
    private static final int[] OPEN_WINDING = {1, 2, 0};

    private final List<PsseRecord> rows;
    private final PsseRecord head;
    private final PsseNetworkBuilder grid;
    private final PsseNetworkBuilder.Node[] nodes;
    private final String id;
    private final double[] baseMva;
    private boolean changesTapsOnLoad;

    TransformerRecord(List<PsseRecord> rows, PsseNetworkBuilder grid) {
        this.rows = rows;
        this.grid = grid;
        head = rows.get(0);
        nodes = IntStream.range(0, rows.size() - 2)
                .mapToObj(i -> grid.node(head, i, "IJK".substring(i, i + 1)))
                .toArray(PsseNetworkBuilder.Node[]::new);
        id = grid.id("trafo", head, head.label(3), nodes);
        baseMva = IntStream.range(0, nodes.length == 2 ? 1 : 3)
                .mapToDouble(pair -> rows.get(1).base(3 * pair + 2, "SBASE" + PAIRS[pair], grid.baseMva))
                .toArray();
    }

    void read() {
        int status = head.code(11, "STAT", 1, 0, nodes.length == 2 ? 1 : 4);
        List<PsseTransformerBuilder.Pair> pairs =
                IntStream.range(0, baseMva.length).mapToObj(this::pair).toList();
        var windings = new PsseTransformerBuilder(
                grid,
                id,
                status != 0,
                IntStream.range(0, nodes.length).mapToObj(this::coil).toList(),
                pairs);
        PowerTransformer transformer = windings.transformer;
        PsseNetworkBuilder.name(transformer, head.text(10));
        transformer.setOnLoadTapChanger(changesTapsOnLoad);
        if (head.has(20)) {
            transformer.setDescription("VECGRP " + head.text(20));
            grid.tally.note(
                    "VECGRP is kept only as a description; CC gives the connections and ANG the phase shifts", id);
        }
        if (!windings.rated) {
            grid.findings.warning(
                    transformer,
                    "correction",
                    "is none, since the file gives no rating for K_T; the impedance may then be a few per cent above that of IEC 60909-0. Give SBASE1-2 or the winding's first rating");
        } else {
            grid.tally.note(
                    "the rating for K_T is the winding base or else the first rating; every transformer is a network transformer, unless it is made a machine's unitTransformer",
                    id);
        }
        if (status > 1) {
            windings.open(OPEN_WINDING[status - 2]);
        }
        grid.addPart(id + "-magnetising", status != 0 && status != 4, nodes[0].bus(), magnetisingMva());
        PsseRecord zero = grid.seq.take(SeqFile.key("trafo", head, 3));
        if (zero != null) {
            new TransformerSeqRecord(zero, windings, pairs, baseMva, grid).read();
        } else if (grid.seq.isPresent()) {
            windings.connect("y", "y", "y");
            grid.findings.warning(
                    transformer,
                    "vectorGroup",
                    "has no record in the SEQ file, so it passes no zero-sequence current; earth-fault currents may be too low");
        }
    }

    private PsseTransformerBuilder.Pair pair(int pair) {
        PsseRecord row = rows.get(1);
        double r = row.number(3 * pair, "R" + PAIRS[pair], 0);
        double x = row.required(3 * pair + 1, "X" + PAIRS[pair]);
        int code = head.code(5, "CZ", 1, 1, 3);
        if (code == 3) {
            // The load loss in watts, and the size of the impedance.
            r /= 1e6 * baseMva[pair];
            if (x < Math.abs(r)) {
                row.refuse(
                        3 * pair + 1,
                        "X" + PAIRS[pair],
                        "at least the resistance that the load loss gives, since CZ is 3");
            } else {
                x = Math.sqrt(x * x - r * r);
            }
        }
        Complex pu = new Complex(r, x).times(code == 1 ? 1 : grid.baseMva / baseMva[pair]);
        if (nodes.length == 3 && !PsseTransformerBuilder.isInductive(pu)) {
            row.refuse(3 * pair + 1, "X" + PAIRS[pair], "above 0 in a three-winding transformer");
        }
        double first = rows.get(2 + pair).number(3, "the first rating", 0);
        double second = nodes.length == 2 ? 0 : rows.get(2 + (pair + 1) % 3).number(3, "the first rating", 0);
        double ratingMva = first > 0 && second > 0 ? Math.min(first, second) : Math.max(first, second);
        return new PsseTransformerBuilder.Pair(
                pu, baseMva[pair] == grid.baseMva ? List.of(ratingMva) : List.of(baseMva[pair], ratingMva));
    }

    private PsseWinding coil(int winding) {
        PsseRecord row = rows.get(2 + winding);
        PsseNetworkBuilder.Node node = nodes[winding];
        int code = head.code(4, "CW", 1, 1, 3);
        double nominalKv = nominalKv(winding);
        double unitKv = code == 1 ? node.kv() : code == 2 ? 1 : nominalKv;
        if (code == 2 && !node.hasBase()) {
            row.error(
                    "CW is 2, which needs the base voltage of bus " + node.bus().getId());
        }
        double kv = unitKv * row.positive(0, "WINDV" + (winding + 1), code == 2 ? node.kv() : 1);
        boolean full = nodes.length == 3 || winding == 0;
        int controls = grid.revision >= 34 ? 15 : 6;
        int limits = controls + (grid.revision >= 35 ? 3 : 2);
        int control = full ? row.code(controls, "COD", 0, -5, 5) : 0;
        boolean hasTaps = Math.abs(control) == 1 || Math.abs(control) == 2;
        double stepKv = 0;
        if (hasTaps) {
            int steps = row.integer(limits + 4, "NTP", 33) - 1;
            stepKv = steps > 0 ? unitKv * (row.number(limits, "RMA", 0) - row.number(limits + 1, "RMI", 0)) / steps : 0;
        }
        changesTapsOnLoad |= hasTaps && control > 0;
        if (control > 0) {
            grid.tally.note("taps and phase shifts stay as the file has them in the load flow", id);
        }
        if (full && row.integer(limits + 5, "TAB", 0) != 0) {
            grid.tally.warn(
                    "impedance correction tables are left out, so these transformers keep their nominal impedance at any tap, in load flow and faults",
                    id);
        }
        boolean hasNominal = node.hasBase() && row.number(1, "NOMV", 0) != 0;
        if (!hasNominal && Math.abs(kv / nominalKv - 1) > 1e-12) {
            grid.tally.note(
                    hasTaps
                            ? "a winding with a tap changer and no NOMV is rated at the base voltage of its bus"
                            : "a winding with no NOMV and no tap changer is rated at the voltage that WINDV gives",
                    id);
        }
        return new PsseWinding(
                node.bus(),
                kv,
                hasTaps || hasNominal ? nominalKv : kv,
                full ? row.number(2, "ANG" + (winding + 1), 0) : 0,
                stepKv,
                hasTaps);
    }

    private double nominalKv(int winding) {
        PsseNetworkBuilder.Node node = nodes[winding];
        return node.hasBase() ? rows.get(2 + winding).base(1, "NOMV" + (winding + 1), node.kv()) : node.kv();
    }

    /** G + jB at the base voltage of the first winding's bus. */
    private Complex magnetisingMva() {
        Complex given = head.complex(7, "MAG1", "MAG2");
        if (head.code(6, "CM", 1, 1, 2) == 1) {
            return given.times(grid.baseMva);
        }
        // The no-load loss in watts, and the exciting current on the winding's own base.
        double mw = given.re() / 1e6;
        double mva = given.im() * baseMva[0];
        if (mva < mw) {
            grid.tally.warn("an exciting current below what the no-load loss needs is raised to that", id);
        }
        double ratio = nodes[0].kv() / nominalKv(0);
        return new Complex(mw, -Math.sqrt(Math.max(0, mva * mva - mw * mw))).times(ratio * ratio);
    }
}
