/** Classes and their pupils: joining, codes, lesson progress and expiry. */
package de.aktuarium.classroom.roster;
