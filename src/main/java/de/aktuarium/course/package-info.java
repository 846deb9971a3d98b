/** The course as a whole: all content, loaded and validated at start, and the search over it. */
package de.aktuarium.course;
