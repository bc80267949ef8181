/** Results as tables. */
@NonNullByDefault
package org.ecoplatoon.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
