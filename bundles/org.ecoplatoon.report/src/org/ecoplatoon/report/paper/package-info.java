/** A result's tables with the rows, columns and names that a paper needs. */
@NonNullByDefault
package org.ecoplatoon.report.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
