/** How losses are shared between an insurer and its reinsurer, and what the cover costs. */
package de.aktuarium.actuarial.reinsurance;
