/** The general engine: any contract that can be drawn as states and arrows. */
package de.aktuarium.actuarial.markov;
