/** Exercises, their kinds of task, and their variants with drawn numbers. */
package de.aktuarium.course.exercise;
