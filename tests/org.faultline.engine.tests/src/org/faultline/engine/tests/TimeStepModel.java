package org.faultline.engine.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DenseFactors;

/**
 * A network of three conductors, integrated in time by Gear's second-order rule. Its sources are equal and it has no load, so
 * no current flows before the fault. The real and the imaginary part are runs at two points on wave, a quarter cycle apart.
 */
final class TimeStepModel {
    private static final double OMEGA = 100 * Math.PI;
    private static final double STEP_S = 1e-5;
    private static final double BOLTED_OHM = 1e-6;

    /** A branch with Z(1) and Z(0), and a series capacitor of some reactance. Bus −1 is a source. */
    record Branch(int from, int to, Complex z1, Complex z0, double capacitorOhm) {}

    /** The highest instantaneous current within two cycles, and the DC component at the end, in the worst line. */
    record Outcome(double peakKa, double dcKa) {}

    private final int busCount;
    private final List<Branch> branches;
    private final Complex[] sourceKv;

    TimeStepModel(int busCount, List<Branch> branches, double lineToEarthKv) {
        this.busCount = busCount;
        this.branches = branches;
        sourceKv = IntStream.range(0, 3)
                .mapToObj(line -> Complex.polar(Math.sqrt(2) * lineToEarthKv, -2 * Math.PI / 3 * line))
                .toArray(Complex[]::new);
    }

    /** The outcome for each branch, and last for the current into the fault. */
    List<Outcome> run(int bus, String fault, double endS) {
        var stepped = new Companion(bus, fault, Complex.real(1.5 / STEP_S));
        int count = branches.size();
        Complex[][] ka = zeros(count + 1);
        Complex[][] kaBefore = zeros(count + 1);
        Complex[][] chargeKv = zeros(count);
        Complex[][] chargeKvBefore = zeros(count);
        Complex[][] steadyKa = new Companion(bus, fault, new Complex(0, OMEGA)).solve(Complex.ONE, zeros(count));
        double[] peakKa = new double[count + 1];
        int steps = (int) Math.round(endS / STEP_S);
        for (int step = 1; step <= steps; step++) {
            Complex[][] historyKv = zeros(count);
            Complex[][] heldKv = zeros(count);
            for (int b = 0; b < count; b++) {
                for (int i = 0; i < 3; i++) {
                    heldKv[b][i] = past(chargeKv[b][i], chargeKvBefore[b][i]).times(STEP_S / 1.5);
                    historyKv[b][i] = heldKv[b][i].negate();
                    for (int j = 0; j < 3; j++) {
                        historyKv[b][i] = historyKv[b][i].plus(past(ka[b][j], kaBefore[b][j])
                                .times(ohm(branches.get(b), i, j).im() / OMEGA));
                    }
                }
            }
            kaBefore = ka;
            ka = stepped.solve(Complex.polar(1, OMEGA * step * STEP_S), historyKv);
            chargeKvBefore = chargeKv;
            chargeKv = heldKv;
            for (int b = 0; b <= count; b++) {
                for (int i = 0; i < 3; i++) {
                    peakKa[b] = step * STEP_S < 0.04 ? Math.max(peakKa[b], ka[b][i].abs()) : peakKa[b];
                    if (b < count) {
                        chargeKv[b][i] = heldKv[b][i].plus(
                                ka[b][i].times(branches.get(b).capacitorOhm() * OMEGA * STEP_S / 1.5));
                    }
                }
            }
        }
        Complex[][] lastKa = ka;
        Complex turn = Complex.polar(1, OMEGA * steps * STEP_S);
        return IntStream.rangeClosed(0, count)
                .mapToObj(b -> new Outcome(
                        peakKa[b],
                        IntStream.range(0, 3)
                                .mapToDouble(i -> lastKa[b][i]
                                        .minus(steadyKa[b][i].times(turn))
                                        .abs())
                                .max()
                                .orElseThrow()))
                .toList();
    }

    private static Complex past(Complex last, Complex before) {
        return last.times(2 / STEP_S).minus(before.times(0.5 / STEP_S));
    }

    private static Complex ohm(Branch branch, int row, int column) {
        return branch.z0().plus(branch.z1().times(row == column ? 2 : -1)).times(1.0 / 3);
    }

    private static Complex[][] zeros(int count) {
        return IntStream.range(0, count)
                .mapToObj(b -> new Complex[] {Complex.ZERO, Complex.ZERO, Complex.ZERO})
                .toArray(Complex[][]::new);
    }

    /** The nodal equations of the change that the fault makes, with d/dt replaced by a number. */
    private final class Companion {
        private final List<Complex[][]> siemens = new ArrayList<>();
        private final double[][] faultSiemens;
        private final Complex[][] inverse;
        private final int bus;

        Companion(int bus, String fault, Complex derivative) {
            this.bus = bus;
            double g = 1 / BOLTED_OHM;
            faultSiemens = switch (fault) {
                case "k3" -> new double[][] {{g, 0, 0}, {0, g, 0}, {0, 0, g}};
                case "k2" -> new double[][] {{0, 0, 0}, {0, g, -g}, {0, -g, g}};
                case "k2e" -> new double[][] {{0, 0, 0}, {0, g, 0}, {0, 0, g}};
                default -> new double[][] {{g, 0, 0}, {0, 0, 0}, {0, 0, 0}};
            };
            Complex[][] matrix = new Complex[3 * busCount][3 * busCount];
            Stream.of(matrix).forEach(row -> Arrays.fill(row, Complex.ZERO));
            for (Branch branch : branches) {
                Complex[][] own = zeros(3);
                for (int k = 0; k < 9; k++) {
                    Complex z = ohm(branch, k / 3, k % 3);
                    own[k / 3][k % 3] = Complex.real(z.re())
                            .plus(derivative.times(z.im() / OMEGA))
                            .plus(derivative.inverse().times(k / 3 == k % 3 ? branch.capacitorOhm() * OMEGA : 0));
                }
                Complex[][] y = DenseFactors.inverse(own);
                siemens.add(y);
                for (int a : new int[] {branch.from(), branch.to()}) {
                    for (int b : new int[] {branch.from(), branch.to()}) {
                        for (int k = 0; k < 9 && a >= 0 && b >= 0; k++) {
                            matrix[3 * a + k / 3][3 * b + k % 3] =
                                    matrix[3 * a + k / 3][3 * b + k % 3].plus(y[k / 3][k % 3].times(a == b ? 1 : -1));
                        }
                    }
                }
            }
            for (int k = 0; k < 9; k++) {
                matrix[3 * bus + k / 3][3 * bus + k % 3] =
                        matrix[3 * bus + k / 3][3 * bus + k % 3].plus(Complex.real(faultSiemens[k / 3][k % 3]));
            }
            inverse = DenseFactors.inverse(matrix);
        }

        /** The currents in each branch, and last into the fault. */
        Complex[][] solve(Complex turn, Complex[][] historyKv) {
            Complex[][] fedKa = zeros(busCount);
            Complex[][] ka = zeros(branches.size() + 1);
            for (int k = 0; k < 9; k++) {
                fedKa[bus][k / 3] =
                        fedKa[bus][k / 3].minus(sourceKv[k % 3].times(turn).times(faultSiemens[k / 3][k % 3]));
            }
            for (int b = 0; b < branches.size(); b++) {
                for (int k = 0; k < 9; k++) {
                    ka[b][k / 3] = ka[b][k / 3].plus(siemens.get(b)[k / 3][k % 3].times(historyKv[b][k % 3]));
                }
                add(fedKa, branches.get(b), ka[b]);
            }
            Complex[][] kv = zeros(busCount + 1);
            for (int row = 0; row < inverse.length; row++) {
                Complex sum = Complex.ZERO;
                for (int column = 0; column < inverse.length; column++) {
                    sum = sum.plus(inverse[row][column].times(fedKa[column / 3][column % 3]));
                }
                kv[row / 3 + 1][row % 3] = sum;
            }
            Complex[][] arrivingKa = zeros(busCount);
            for (int b = 0; b < branches.size(); b++) {
                Branch branch = branches.get(b);
                for (int k = 0; k < 9; k++) {
                    ka[b][k / 3] = ka[b][k / 3].plus(siemens.get(b)[k / 3][k % 3].times(
                            kv[branch.from() + 1][k % 3].minus(kv[branch.to() + 1][k % 3])));
                }
                add(arrivingKa, branch, ka[b]);
            }
            ka[branches.size()] = arrivingKa[bus];
            return ka;
        }

        private static void add(Complex[][] sums, Branch branch, Complex[] ka) {
            for (int i = 0; i < 3; i++) {
                sums[branch.to()][i] = sums[branch.to()][i].plus(ka[i]);
                if (branch.from() >= 0) {
                    sums[branch.from()][i] = sums[branch.from()][i].minus(ka[i]);
                }
            }
        }
    }
}
