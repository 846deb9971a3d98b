/** Content files, read so that every fault can name its file and line. */
package de.aktuarium.course.source;
