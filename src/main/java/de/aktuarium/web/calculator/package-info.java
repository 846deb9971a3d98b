/**
 * A calculator's form, result and Rechenweg, the pages on which calculators stand alone, and the
 * workbench for Markov models.
 */
package de.aktuarium.web.calculator;
