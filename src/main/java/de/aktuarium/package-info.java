/** Starts the course, or runs one of the commands "check" and "reset-admin". */
package de.aktuarium;
