/** LessonCommand a presentation from a second device. */
package de.aktuarium.classroom.remote;
