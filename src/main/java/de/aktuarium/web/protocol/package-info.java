/** Faster ways to write and pack the answers of Vaadin's protocol. */
package de.aktuarium.web.protocol;
