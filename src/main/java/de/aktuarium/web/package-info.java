/**
 * The Vaadin application: its shell, security and static files here, and one subpackage an area of
 * the site. Views hold no rules.
 */
package de.aktuarium.web;
