/** Cheaper ways to write, pack and keep the answers of Vaadin's protocol. */
package de.aktuarium.web.protocol;
