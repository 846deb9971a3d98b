/** An exercise while it is being written in a form, and its way to and from the file format. */
package de.aktuarium.course.sketch;
