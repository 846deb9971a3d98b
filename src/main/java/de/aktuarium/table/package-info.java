/** The catalogue of mortality tables: their files, their credits and tables derived from them. */
package de.aktuarium.table;
