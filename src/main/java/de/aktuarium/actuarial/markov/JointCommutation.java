package de.aktuarium.actuarial.markov;

import de.aktuarium.actuarial.InterestRate;
import de.aktuarium.actuarial.markov.SeveralLives.Alive;
import de.aktuarium.actuarial.markov.SeveralLives.Life;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The commutation values of a pair, in millions of discounted pairs: D = v^((x + y)/2)·lₓ·lᵧ / 10⁶.
 * Each of the others is D times a present value: N of the joint annuity, M of the cover on the
 * first death, S and R of these with the amounts 1, 2, 3, …, and C of the first year's cover.
 */
public record JointCommutation(double d, double n, double s, double c, double m, double r) {
  public static JointCommutation of(Life first, Life second, InterestRate interest) {
    SeveralLives pair = SeveralLives.lifelong(List.of(first, second), interest);
    double d =
        interest.discount((first.age() + second.age()) / 2.0)
            * first.table().l(first.age())
            * second.table().l(second.age())
            / 1e6;
    return new JointCommutation(
        d,
        d * annuity(pair, t -> 1),
        d * annuity(pair, t -> t + 1),
        d * cover(pair, t -> t == 0 ? 1 : 0),
        d * cover(pair, t -> 1),
        d * cover(pair, t -> t + 1));
  }

  private static double annuity(SeveralLives pair, IntToDoubleFunction amount) {
    return pair.value(pair.chain().plus(pair.states(Alive::all), amount));
  }

  private static double cover(SeveralLives pair, IntToDoubleFunction amount) {
    return pair.value(pair.cover(LivesBenefit.ENDS_JOINT_LIFE, amount).build());
  }
}
