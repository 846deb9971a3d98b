/** Teachers' own tables and exercises. */
package de.aktuarium.classroom.material;
