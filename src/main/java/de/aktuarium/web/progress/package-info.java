/** Self-study progress, kept in the learner's browser. */
package de.aktuarium.web.progress;
