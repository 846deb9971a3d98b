/** Numbers and formulas as learners type and read them. No framework, no files. */
package de.aktuarium.notation;
