/** A signed-in teacher's classes, assignments, live grid, marking and downloads. */
package de.aktuarium.web.teacher;
