/**
 * One class a calculator. Its form, its charts, its JSON route, its OpenAPI entry and its workbook
 * all follow from that class.
 *
 * <p>The public types are the frame: a {@link de.aktuarium.calculator.Calculator} reads {@link
 * de.aktuarium.calculator.Inputs}, and gives a {@link de.aktuarium.calculator.Result} and a {@link
 * de.aktuarium.calculator.Working}. All else is package-private, and its name ends in its job:
 * …Calculator and …Experiment are listed in {@link de.aktuarium.calculator.Calculators}, …Inputs
 * are shared by several of them, …Steps write a Rechenweg, …Charts draw and …Report tell a game's
 * story.
 */
package de.aktuarium.calculator;
