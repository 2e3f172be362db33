package org.faultline.format.psse;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** The SEQ record of a transformer: its connection code CC, and its impedances in any of the codes CZ0 and CZG. */
final class TransformerSeqRecord {
    private static final int CC = 6;

    /** The three digits for which the three-winding codes 1 to 6 stand. */
    private static final int[] DIGITS = {511, 113, 313, 333, 121, 111};

    /** The windings for the digits 1 to 3 of STEPS. */
    private static final List<String> STEPS = List.of("y", "d", "yn");

    private final PsseRecord row;
    private final PsseTransformerBuilder windings;
    private final List<PsseTransformerBuilder.Pair> pairs;
    private final double[] baseMva;
    private final PsseNetworkBuilder grid;
    private final int code;

    TransformerSeqRecord(
            PsseRecord row,
            PsseTransformerBuilder windings,
            List<PsseTransformerBuilder.Pair> pairs,
            double[] baseMva,
            PsseNetworkBuilder grid) {
        this.row = row;
        this.windings = windings;
        this.pairs = pairs;
        this.baseMva = baseMva;
        this.grid = grid;
        code = row.integer(CC, "CC", 4);
    }

    void read() {
        if (IntStream.range(0, windings.count())
                .anyMatch(i -> !windings.bus(i).getId().equals(Integer.toString(row.busNumber(i, "a bus"))))) {
            leaveOut("its SEQ record names the buses in another order than the RAW file, so the windings are in doubt");
        } else if (grid.seq.isSteps()) {
            readSteps();
        } else if (windings.count() == 2) {
            readTwoWindings();
        } else if (code >= 11 && code <= 18) {
            readPairs();
        } else {
            readLegs(code >= 1 && code <= DIGITS.length ? DIGITS[code - 1] : code);
        }
    }

    private void readTwoWindings() {
        switch (code) {
            case 1, 11 -> {
                connect("yn", "yn");
                neutral(0, earthing(0));
                neutral(1, earthing(1));
            }
            case 2, 12, 3, 13 -> {
                int star = code % 10 - 2;
                connect(star == 0 ? "yn" : "d", star == 0 ? "d" : "yn");
                // The one-digit codes date from a record with a single earthing impedance.
                neutral(star, code < 10 && earthing(star).abs() == 0 ? earthing(1 - star) : earthing(star));
            }
            case 4, 14 -> windings.connect("y", "y");
            case 6, 16, 7, 17 -> readWithEarthingTransformer(code % 10 - 6);
            case 5 -> {
                connect("yn", "yn");
                windings.addEarthing(1, earthing(earthing(1).abs() == 0 ? 0 : 1).times(3));
                doubt();
            }
            case 8 -> {
                connect("yn", "yn");
                windings.addEarthing(0, earthing(0).times(3));
                windings.addEarthing(1, earthing(1).times(3));
                doubt();
            }
            case 9 -> readTee();
            case 21 -> {
                connect("yn", "a");
                neutral(windings.rank(0) == 0 ? 0 : 1, commonEarthing());
            }
            case 15, 18, 19, 20, 22 -> {
                windings.setZero(0, leakage(0, pairs.get(0).pu()));
                leaveOutCode();
            }
            default -> row.refuse(CC, "CC", "from 1 to 9 or from 11 to 22");
        }
    }

    private void readWithEarthingTransformer(int star) {
        connect(star == 0 ? "yn" : "d", star == 0 ? "d" : "yn");
        Complex path = leakage(1, Complex.ZERO).plus(earthing(1 - star).times(3));
        if (code < 10 && path.abs() == 0) {
            path = earthing(star).times(3);
        } else {
            neutral(star, earthing(star));
        }
        windings.addEarthing(1 - star, path);
        doubt();
    }

    /** Z01 and Z02 in series, with 3·Zg1 from between them to earth. The model divides both parts of Z(0) alike. */
    private void readTee() {
        Complex first = leakage(0, pairs.get(0).pu());
        Complex sum = first.plus(leakage(1, Complex.ZERO));
        double share = first.im() / sum.im();
        if (!(share >= 0 && share <= 1)) {
            leaveOut("the two parts of its zero-sequence impedance differ in sign");
            return;
        }
        windings.connect("yn", "yn");
        windings.setZero(0, sum);
        windings.setMagnetising(earthing(0).times(3));
        ((Transformer) windings.transformer).setZ0HvShare(windings.rank(0) == 0 ? share : 1 - share);
        doubt();
    }

    /** The two-digit codes of three windings, whose impedances are those of the pairs. */
    private void readPairs() {
        for (int pair = 0; pair < 3; pair++) {
            Complex pu = leakage(pair, pairs.get(pair).pu());
            windings.setZero(pair, pu);
        }
        switch (code) {
            case 12 -> connectWithNeutrals("yn", "yn", "d");
            case 13 -> connectWithNeutrals("d", "yn", "d");
            case 14 -> windings.connect("y", "y", "y");
            case 16 -> connectWithNeutrals("yn", "yn", "yn");
            case 17, 18 -> {
                if (windings.rank(2) != 2) {
                    leaveOut("it is an autotransformer whose third winding is not the one of lowest voltage");
                } else if (code == 17) {
                    windings.connect("yn", "a", "d");
                    neutral(windings.rank(0) == 0 ? 0 : 1, commonEarthing());
                } else {
                    windings.connect("y", "a", "d");
                    doubt();
                }
            }
            default -> leaveOutCode();
        }
    }

    /** The codes with a digit for each of three windings, whose impedances are the legs of the star. */
    private void readLegs(int digits) {
        String text = Integer.toString(digits);
        if (!text.matches("[1-7]{3}")) {
            row.refuse(CC, "CC", "from 1 to 6, from 11 to 18, or three digits from 1 to 7");
            return;
        }
        if (text.contains("6") || text.contains("5") && !text.matches("[124]*5[124]*")) {
            leaveOutCode();
            return;
        }
        String[] letters = new String[3];
        Complex[] legs = new Complex[3];
        for (int i = 0; i < 3; i++) {
            Complex positive = pairs.get(i)
                    .pu()
                    .plus(pairs.get((i + 2) % 3).pu())
                    .minus(pairs.get((i + 1) % 3).pu())
                    .times(0.5);
            legs[i] = leakage(i, positive);
            Complex earth = earthing(i).times(3);
            char digit = text.charAt(i);
            letters[i] = digit == '1' || digit == '5' ? "yn" : digit == '3' || digit == '7' ? "d" : "y";
            switch (digit) {
                case '1' -> neutral(i, earthing(i));
                case '2' -> windings.addEarthing(i, legs[i].plus(earth));
                case '3' -> legs[i] = legs[i].plus(earth);
                case '5' -> windings.setMagnetising(earth);
                case '7' -> windings.addEarthing(i, earth);
                default -> legs[i] = positive;
            }
        }
        windings.connect(letters);
        for (int pair = 0; pair < 3; pair++) {
            windings.setZero(pair, legs[pair].plus(legs[(pair + 1) % 3]));
        }
        if (text.matches(".*[257].*")) {
            doubt();
        }
    }

    private void readSteps() {
        String text = Integer.toString(code);
        if (!text.matches("[123]{" + windings.count() + "}")) {
            row.refuse(CC, "CC", "a digit from 1 to 3 for each winding, in a file of STEPS");
            return;
        }
        String[] letters =
                text.chars().mapToObj(digit -> STEPS.get(digit - '1')).toArray(String[]::new);
        if (!text.contains("3") || text.matches("13|31")) {
            windings.connect(
                    Stream.of(letters).map(letter -> letter.replace("n", "")).toArray(String[]::new));
        } else if (windings.count() == 2) {
            connectWithNeutrals(letters);
            windings.setZero(0, leakage(0, pairs.get(0).pu()));
        } else {
            leaveOutCode();
        }
    }

    private void connect(String first, String second) {
        windings.connect(first, second);
        windings.setZero(0, leakage(0, pairs.get(0).pu()));
    }

    private void connectWithNeutrals(String... letters) {
        windings.connect(letters);
        for (int i = 0; i < letters.length; i++) {
            if (letters[i].equals("yn")) {
                neutral(i, earthing(i));
            }
        }
    }

    private void neutral(int winding, Complex pu) {
        windings.setNeutral(winding, pu.times(windings.baseOhm(winding)));
    }

    /** Z01, Z02 or Z03 on the system base. A reactance of 0 takes its default, unless it is given for a leg of the star. */
    private Complex leakage(int index, Complex fallback) {
        Complex given = row.complex(9 + 4 * index, "R0" + (index + 1), "X0" + (index + 1))
                .times(row.code(4, "CZ0", 1, 1, 2) == 1 ? 1 : grid.baseMva / baseMva[index % baseMva.length]);
        if (given.im() == 0
                && fallback.abs() != 0
                && (windings.count() == 2 || code >= 11 && code <= 18 || !row.has(10 + 4 * index))) {
            grid.tally.note(
                    "a transformer's zero-sequence impedance that is not given is its positive-sequence one",
                    windings.transformer.getId());
            return given.re() == 0 ? fallback : new Complex(given.re(), fallback.im());
        }
        return given;
    }

    /** Zg1, Zg2 or Zg3, per unit on the system base. */
    private Complex earthing(int winding) {
        return perUnit(
                row.complex(7 + 4 * winding, "RG" + (winding + 1), "XG" + (winding + 1)),
                winding,
                winding % baseMva.length);
    }

    /** The impedance of an autotransformer's one star point, per unit at its HV winding: Znutrl, or else Zg1. */
    private Complex commonEarthing() {
        int high = windings.rank(0) == 0 ? 0 : 1;
        Complex common = perUnit(row.complex(7 + 4 * windings.count(), "RNUTRL", "XNUTRL"), 0, 0);
        Complex pu = common.abs() == 0 ? earthing(0) : common;
        if (pu.abs() + earthing(1).abs() != 0) {
            doubt();
        }
        return pu.times(windings.baseOhm(0) / windings.baseOhm(high));
    }

    private Complex perUnit(Complex given, int winding, int pair) {
        return given.times(
                switch (row.code(5, "CZG", 1, 1, 3)) {
                    case 1 -> 1;
                    case 2 -> grid.baseMva / baseMva[pair];
                    default -> 1 / windings.baseOhm(winding);
                });
    }

    private void doubt() {
        grid.findings.warning(
                windings.transformer,
                "vectorGroup",
                "the circuit taken for CC " + code
                        + " has not been held against PSS/E; see docs/psse.md, and check earth faults near it");
    }

    private void leaveOutCode() {
        leaveOut("CC " + code + " has no circuit here");
    }

    private void leaveOut(String cause) {
        grid.findings.warning(
                windings.transformer,
                "vectorGroup",
                "is left empty, since " + cause + "; earth faults stop until it is given with its zero-sequence data");
    }
}
