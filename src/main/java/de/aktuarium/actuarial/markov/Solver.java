package de.aktuarium.actuarial.markov;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** Dormand–Prince of order 8, with one budget of work for all pieces of a contract. */
final class Solver {
  interface Slope {
    /** Adds to {@code slope}, which starts at 0. */
    void at(double time, double[] y, double[] slope);
  }

  private static final double RELATIVE_ERROR = 1e-11;

  /** Evaluations of one arrow or state: about a second. */
  private static final int WORK = 40_000_000;

  /** What an evaluation costs besides, in the same unit. */
  private static final int OVERHEAD = 10;

  private final DormandPrince853Integrator integrator;
  private int evaluationsLeft;

  Solver(ContinuousModel model, double absoluteError) {
    integrator = new DormandPrince853Integrator(0, 1, absoluteError, RELATIVE_ERROR);
    evaluationsLeft = WORK / (model.arrows.size() + 2 * model.states().size() + OVERHEAD);
  }

  /** Moves y from one time to another, forwards or backwards; false once the budget is used up. */
  boolean advance(double[] y, double from, double to, Slope slope) {
    double length = to - from;
    // On a unit interval, a very short piece is no special case for the integrator.
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return y.length;
          }

          @Override
          public void computeDerivatives(double share, double[] values, double[] derivatives) {
            Arrays.fill(derivatives, 0);
            slope.at(from + share * length, values, derivatives);
            Arrays.setAll(derivatives, k -> derivatives[k] * length);
          }
        };
    try {
      integrator.setMaxEvaluations(Math.max(0, evaluationsLeft));
      integrator.setInitialStepSize(1);
      integrator.integrate(equations, 0, y, 1, y);
    } catch (MaxCountExceededException | MathIllegalArgumentException exhausted) {
      return false;
    }
    evaluationsLeft -= integrator.getEvaluations();
    return Arrays.stream(y).allMatch(Double::isFinite);
  }
}
