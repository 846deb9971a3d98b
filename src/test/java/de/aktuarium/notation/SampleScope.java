package de.aktuarium.notation;

import java.util.Map;

/** A scope small enough to check by head: L(x) = 1000 − x, and names that are also German words. */
final class SampleScope {
  static final Scope SCOPE =
      Scope.EMPTY
          .withColumn("L", age -> 1000 - age)
          .withColumn("q", age -> age / 1000.0)
          .with(
              Map.of(
                  "x",
                  40.0,
                  "n",
                  10.0,
                  "v",
                  0.5,
                  "V",
                  3000.0,
                  "einmal",
                  6000.0,
                  "jahr",
                  600.0,
                  "personen",
                  20.0));

  private SampleScope() {}
}
