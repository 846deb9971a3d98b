/**
 * Where an exercise's answers go from the page: into the browser for self-study, or through a
 * buffer into the database for a signed-in pupil. Also the overview of a learner's progress, and
 * its file.
 */
package de.aktuarium.web.progress;
