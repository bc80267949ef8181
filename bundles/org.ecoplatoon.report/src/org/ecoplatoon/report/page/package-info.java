/** A result's report: one HTML page, with its figures and tables as files beside it. */
@NonNullByDefault
package org.ecoplatoon.report.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
