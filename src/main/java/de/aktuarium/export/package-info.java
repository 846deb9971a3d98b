/** Files to download: the tables as a workbook, and each calculator as one with live formulas. */
package de.aktuarium.export;
