package org.batten.geometry.internal.math;

import java.util.Arrays;
import org.batten.geometry.Vector3;

/**
 * Arithmetic on polynomials over [0, 1], given as arrays of Bernstein coefficients. The basis is well conditioned and
 * its coefficients bound the polynomial, so even products of high degree can be bounded and solved.
 */
public final class Bernstein {
    private Bernstein() {}

    /** Returns the value at u, by a Horner scheme in linear time. */
    public static double value(double[] c, double u) {
        int n = c.length - 1;
        double v = 1 - u;
        if (n == 3) {
            return ((c[0] * v + 3 * u * c[1]) * v + 3 * (u * u) * c[2]) * v + u * u * u * c[3];
        }
        if (n == 2) {
            return (c[0] * v + 2 * u * c[1]) * v + u * u * c[2];
        }
        double[] binomial = Binomials.row(n);
        double power = 1;
        double sum = c[0];
        for (int i = 1; i <= n; i++) {
            power *= u;
            sum = sum * v + binomial[i] * power * c[i];
        }
        return sum;
    }

    /** Returns the value of a vector of polynomials. */
    public static Vector3 value(double[][] vector, double u) {
        return new Vector3(value(vector[0], u), value(vector[1], u), value(vector[2], u));
    }

    /** Returns the derivative. For a constant, that is the constant 0. */
    public static double[] derivative(double[] c) {
        int n = c.length - 1;
        double[] result = new double[Math.max(n, 1)];
        for (int i = 0; i < n; i++) {
            result[i] = n * (c[i + 1] - c[i]);
        }
        return result;
    }

    /** Returns the product. */
    public static double[] product(double[] a, double[] b) {
        double[] binomialA = Binomials.row(a.length - 1);
        double[] binomialB = Binomials.row(b.length - 1);
        double[] result = new double[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            double scaled = binomialA[i] * a[i];
            for (int j = 0; j < b.length; j++) {
                result[i + j] += scaled * binomialB[j] * b[j];
            }
        }
        double[] binomial = Binomials.row(result.length - 1);
        for (int k = 0; k < result.length; k++) {
            result[k] /= binomial[k];
        }
        return result;
    }

    /** Returns a + factor·b, in the higher of the two degrees. */
    public static double[] sum(double[] a, double factor, double[] b) {
        int degree = Math.max(a.length, b.length) - 1;
        double[] result = elevated(a, degree);
        double[] other = b.length == result.length ? b : elevated(b, degree);
        for (int i = 0; i <= degree; i++) {
            result[i] += factor * other[i];
        }
        return result;
    }

    /** Returns the dot product of two vectors of polynomials. */
    public static double[] dot(double[][] a, double[][] b) {
        return sum(sum(product(a[0], b[0]), 1, product(a[1], b[1])), 1, product(a[2], b[2]));
    }

    /** Returns the cross product of two vectors of polynomials. */
    public static double[][] cross(double[][] a, double[][] b) {
        double[][] result = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            result[axis] = sum(product(a[next], b[last]), -1, product(a[last], b[next]));
        }
        return result;
    }

    /** Returns a copy raised to a degree, which must be at least its own. */
    public static double[] elevated(double[] c, int degree) {
        double[] result = Arrays.copyOf(c, degree + 1);
        for (int n = c.length; n <= degree; n++) {
            result[n] = result[n - 1];
            for (int i = n - 1; i > 0; i--) {
                result[i] = Coordinates.lerp(result[i], result[i - 1], (double) i / n);
            }
        }
        return result;
    }

    /** Returns the part on [0, u], stretched to [0, 1], by de Casteljau's algorithm. */
    public static double[] before(double[] c, double u) {
        double[] part = Coordinates.copy(c);
        for (int round = 1; round < part.length; round++) {
            for (int i = part.length - 1; i >= round; i--) {
                part[i] = Coordinates.lerp(part[i - 1], part[i], u);
            }
        }
        return part;
    }

    /** Returns the part on [u, 1], stretched to [0, 1]. */
    public static double[] after(double[] c, double u) {
        double[] part = Coordinates.copy(c);
        for (int round = 1; round < part.length; round++) {
            for (int i = 0; i < part.length - round; i++) {
                part[i] = Coordinates.lerp(part[i], part[i + 1], u);
            }
        }
        return part;
    }

    /** Returns the least coefficient, a lower bound of the polynomial. */
    public static double min(double[] c) {
        double min = c[0];
        for (double value : c) {
            min = value < min ? value : min;
        }
        return min;
    }

    /** Returns the greatest coefficient, an upper bound of the polynomial. */
    public static double max(double[] c) {
        double max = c[0];
        for (double value : c) {
            max = value > max ? value : max;
        }
        return max;
    }

    /** Returns the greatest magnitude of a coefficient. */
    public static double magnitude(double[] c) {
        return Math.max(-min(c), max(c));
    }

    /** Converts rows of power coefficients on [0, 1] to Bernstein coefficients, in place. */
    public static void fromPower(double[] rows, int degree, int width) {
        double[] binomial = Binomials.row(degree);
        for (int k = 1; k < degree; k++) {
            for (int i = k * width; i < (k + 1) * width; i++) {
                rows[i] /= binomial[k];
            }
        }
        for (int round = 1; round <= degree; round++) {
            for (int i = (degree + 1) * width - 1; i >= round * width; i--) {
                rows[i] += rows[i - width];
            }
        }
    }
}
