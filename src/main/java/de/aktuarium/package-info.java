/** Starts the course, or checks a content folder. */
package de.aktuarium;
