/** Assignments, the pupils' work on them, and its marking. */
package de.aktuarium.classroom.assignment;
