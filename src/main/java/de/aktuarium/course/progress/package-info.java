/** The attempt rules as pure functions, and the interface for storing what a learner has done. */
package de.aktuarium.course.progress;
