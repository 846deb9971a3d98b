/** Bounds on what open pages may hold in the server's memory. */
package de.aktuarium.web.session;
