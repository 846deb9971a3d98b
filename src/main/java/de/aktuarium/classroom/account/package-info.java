/** Teachers' accounts, the links that create and reset them, and sign-ins. */
package de.aktuarium.classroom.account;
