/**
 * Accounts, classes, assignments and attempts: all the SQL. Every public service asks {@link
 * de.aktuarium.classroom.Access} who is calling, so no page can forget to.
 */
package de.aktuarium.classroom;
