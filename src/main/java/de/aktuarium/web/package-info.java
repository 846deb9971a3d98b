/**
 * The Vaadin application: its shell here, and one subpackage an area of the site. Views hold no
 * rules.
 */
package de.aktuarium.web;
