/** Lessons section by section, single pages, teacher's notes and tests. */
package de.aktuarium.web.lesson;
