/** Reads an exercise from its YAML file, and keeps that file for an assignment. */
package de.aktuarium.course.exercise.file;
