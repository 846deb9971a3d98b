/** Exercises: their file format, their variants, their grading and their self-test. */
package de.aktuarium.course.exercise;
