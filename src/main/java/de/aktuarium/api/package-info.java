/** The JSON API. It needs no login, opens no session and stores nothing. */
package de.aktuarium.api;
