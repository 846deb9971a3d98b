/** A signed-in pupil's assignments. */
package de.aktuarium.web.pupil;
