/**
 * Seeded random experiments. Counts are drawn from the binomial distribution, not person by person.
 */
package de.aktuarium.actuarial.simulation;
