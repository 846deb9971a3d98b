/**
 * Starts the course, or runs one of the commands "check", "reset-admin", "backup" and "restore".
 */
package de.aktuarium;
