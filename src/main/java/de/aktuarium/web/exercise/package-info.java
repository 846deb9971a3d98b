/** The one exercise component, with an editor for each type of part, and the scratch pad. */
package de.aktuarium.web.exercise;
