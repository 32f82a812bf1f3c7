package dev.assay.samples.matrix;

import dev.assay.qual.Checked;
import dev.assay.qual.Implicit;
import dev.assay.qual.Length;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Pure;

/** Matrices as arrays of rows. Multiplying two whose shapes disagree does not compile. */
@Checked
public final class Matrices {
  private Matrices() {}

  /** The product of an n by m matrix and an m by p matrix. */
  @Pure
  @Implicit({"m", "p"})
  public static double @Length("a.length") [] @Length("p") [] multiply(
      double[] @Length("m") [] a, double @NonEmpty @Length("m") [] @Length("p") [] b) {
    double[][] product = new double[a.length][b[0].length];
    for (int row = 0; row < a.length; row++) {
      for (int column = 0; column < b[0].length; column++) {
        for (int k = 0; k < b.length; k++) {
          product[row][column] += a[row][k] * b[k][column];
        }
      }
    }
    return product;
  }

  /** Moves points in the plane, which are the columns of a matrix above a row of ones. */
  @Pure
  @Implicit("n")
  public static double @Length("2") [] @Length("n") [] translate(
      double @Length("3") [] @Length("n") [] points, double dx, double dy) {
    double[] @Length("3") [] translation = {{1, 0, dx}, {0, 1, dy}};
    return multiply(translation, points);
  }
}
