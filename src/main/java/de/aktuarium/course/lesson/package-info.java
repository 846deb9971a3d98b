/** Lessons and other pages of text: their file format, their sections and what these embed. */
package de.aktuarium.course.lesson;
