package org.faultline.numerics;

/** A vector of complex values, in pairs with the real part first. */
public record Phasors(double[] parts) {
    public static Phasors zeros(int size) {
        return new Phasors(new double[2 * size]);
    }

    public static Phasors unit(int size, int index) {
        Phasors unit = zeros(size);
        unit.add(index, Complex.ONE);
        return unit;
    }

    public Complex get(int index) {
        return new Complex(parts[2 * index], parts[2 * index + 1]);
    }

    public void add(int index, Complex value) {
        parts[2 * index] += value.re();
        parts[2 * index + 1] += value.im();
    }

    /** The values at some indices. */
    public Phasors at(int[] indices) {
        Phasors some = zeros(indices.length);
        for (int i = 0; i < indices.length; i++) {
            some.parts[2 * i] = parts[2 * indices[i]];
            some.parts[2 * i + 1] = parts[2 * indices[i] + 1];
        }
        return some;
    }

    /** The sum of the products with another vector's values. Neither is conjugated. */
    public Complex dot(Phasors other) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < parts.length; i += 2) {
            re += parts[i] * other.parts[i] - parts[i + 1] * other.parts[i + 1];
            im += parts[i] * other.parts[i + 1] + parts[i + 1] * other.parts[i];
        }
        return new Complex(re, im);
    }
}
