/**
 * Files to download: the tables as a workbook, each calculator as one with live formulas, and a
 * class's results as a list.
 */
package de.aktuarium.export;
