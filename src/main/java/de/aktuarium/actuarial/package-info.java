/**
 * The mathematics: mortality, interest, contracts and surplus. No German, no framework, no files.
 */
package de.aktuarium.actuarial;
