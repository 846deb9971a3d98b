/** Signing in and joining, a teacher's own account, and the administration of accounts. */
package de.aktuarium.web.account;
