package org.faultline.numerics;

import static org.faultline.numerics.DirectedFactors.addProduct;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The part of the factors L·D·U that lies on the paths from some nodes to the root of the elimination tree. Several threads may use it. */
final class PrunedFactors implements InverseBlock {
    private final FillPattern pattern;
    private final double[] lower;
    private final double[] upper;
    private final double[] inversePivots;
    /** The steps on those paths, ascending. */
    private final int[] steps;
    /** By step, its place among these, or −1. */
    private final int[] placeOf;

    private final int[] places;

    /** The entries of L and U are negated. */
    PrunedFactors(FillPattern pattern, double[] lower, double[] upper, double[] inversePivots, int[] nodes) {
        this.pattern = pattern;
        this.lower = lower;
        this.upper = upper;
        this.inversePivots = inversePivots;
        var kept = new BitSet();
        for (int node : nodes) {
            for (int step = pattern.stepOf[node]; step < pattern.size && !kept.get(step); step = pattern.parent(step)) {
                kept.set(step);
            }
        }
        steps = kept.stream().toArray();
        placeOf = new int[pattern.size];
        Arrays.fill(placeOf, -1);
        for (int place = 0; place < steps.length; place++) {
            placeOf[steps[place]] = place;
        }
        places = IntStream.of(nodes).map(node -> placeOf[pattern.stepOf[node]]).toArray();
    }

    @Override
    public Phasors column(int node) {
        Phasors x = Phasors.zeros(steps.length);
        Map<Integer, Complex> outside = new HashMap<>();
        BiConsumer<Integer, Complex> add = (step, value) -> {
            if (placeOf[step] >= 0) {
                x.add(placeOf[step], value);
            } else {
                outside.merge(step, value, Complex::plus);
            }
        };
        add.accept(pattern.stepOf[node], Complex.ONE);
        for (int step = pattern.stepOf[node]; step < pattern.size && placeOf[step] < 0; step = pattern.parent(step)) {
            for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
                add.accept(pattern.rows[slot], outside.get(step).times(new Phasors(lower).get(slot)));
            }
        }
        substitute(x.parts());
        return x.at(places);
    }

    @Override
    public Solution solve(Phasors values) {
        Phasors x = Phasors.zeros(steps.length);
        for (int i = 0; i < places.length; i++) {
            x.parts()[2 * places[i]] += values.parts()[2 * i];
            x.parts()[2 * places[i] + 1] += values.parts()[2 * i + 1];
        }
        substitute(x.parts());
        Map<Integer, Complex> outside = new HashMap<>();
        return new Solution(x.at(places), node -> at(pattern.stepOf[node], x, outside));
    }

    /** Carries the backward substitution down to a step that may lie off the paths. */
    private Complex at(int wanted, Phasors x, Map<Integer, Complex> outside) {
        IntFunction<Complex> known = step -> placeOf[step] >= 0 ? x.get(placeOf[step]) : outside.get(step);
        Deque<Integer> path = new ArrayDeque<>();
        for (int step = wanted;
                step < pattern.size && placeOf[step] < 0 && !outside.containsKey(step);
                step = pattern.parent(step)) {
            path.push(step);
        }
        for (int step : path) {
            Complex sum = Complex.ZERO;
            for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
                sum = sum.plus(known.apply(pattern.rows[slot]).times(new Phasors(upper).get(slot)));
            }
            outside.put(step, sum);
        }
        return known.apply(wanted);
    }

    private void substitute(double[] x) {
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        for (int place = 0; place < steps.length; place++) {
            double re = x[2 * place];
            double im = x[2 * place + 1];
            if (re != 0 || im != 0) {
                int step = steps[place];
                for (int slot = start[step]; slot < start[step + 1]; slot++) {
                    addProduct(x, placeOf[rows[slot]], lower, slot, re, im);
                }
                x[2 * place] = 0;
                x[2 * place + 1] = 0;
                addProduct(x, place, inversePivots, step, re, im);
            }
        }
        for (int place = steps.length - 1; place >= 0; place--) {
            for (int slot = start[steps[place]]; slot < start[steps[place] + 1]; slot++) {
                int row = 2 * placeOf[rows[slot]];
                addProduct(x, place, upper, slot, x[row], x[row + 1]);
            }
        }
    }
}
