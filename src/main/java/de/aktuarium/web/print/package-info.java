/** Exercises on paper: worksheets, solution sheets, and answers as they were given. */
package de.aktuarium.web.print;
