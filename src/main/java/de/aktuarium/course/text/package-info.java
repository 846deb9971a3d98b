/** Authors' text: computed numbers, Markdown, formulas and glossary terms. */
package de.aktuarium.course.text;
