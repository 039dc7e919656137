package lineside.per.internal.rails;

import lineside.per.internal.camera.Pixel;

/** Arithmetic on bare arrays, for the loops that run thousands of times a picture. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double dot(Pixel a, Pixel b) {
    return a.x() * b.x() + a.y() * b.y();
  }

  static Pixel minus(Pixel a, Pixel b) {
    return new Pixel(a.x() - b.x(), a.y() - b.y());
  }

  static Pixel plus(Pixel a, double factor, Pixel b) {
    return new Pixel(a.x() + factor * b.x(), a.y() + factor * b.y());
  }

  /** A new vector: a + factor b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  static void add(double[] to, double factor, double[] b) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * b[i];
    }
  }

  /** Adds factor v vᵀ to a matrix. */
  static void addOuter(double[][] to, double factor, double[] v) {
    for (int i = 0; i < v.length; i++) {
      add(to[i], factor * v[i], v);
    }
  }

  /** A new matrix: this one + factor v vᵀ. */
  static double[][] plusOuter(double[][] matrix, double factor, double[] v) {
    double[][] sum = new double[v.length][];
    for (int i = 0; i < v.length; i++) {
      sum[i] = plus(matrix[i], factor * v[i], v);
    }
    return sum;
  }

  /** The product of a symmetric matrix and a vector. */
  static double[] times(double[][] matrix, double[] v) {
    double[] product = new double[matrix.length];
    int i = 0;
    // Four rows a pass, since fetching and storing the sums costs more than adding to them.
    for (; i + 3 < v.length; i += 4) {
      double[] a = matrix[i];
      double[] b = matrix[i + 1];
      double[] c = matrix[i + 2];
      double[] d = matrix[i + 3];
      double va = v[i];
      double vb = v[i + 1];
      double vc = v[i + 2];
      double vd = v[i + 3];
      for (int k = 0; k < product.length; k++) {
        product[k] = product[k] + va * a[k] + vb * b[k] + vc * c[k] + vd * d[k];
      }
    }
    for (; i < v.length; i++) {
      add(product, v[i], matrix[i]);
    }
    return product;
  }

  static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }
}
