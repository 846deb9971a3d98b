/**
 * The mathematics of one life: mortality, interest, premiums, costs, reserves and surplus, and the
 * risk of a portfolio. No German, no framework, no files.
 */
package de.aktuarium.actuarial;
