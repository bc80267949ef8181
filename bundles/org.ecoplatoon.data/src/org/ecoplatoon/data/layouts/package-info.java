/** What the rows of each kind of trajectory set mean. */
@NonNullByDefault
package org.ecoplatoon.data.layouts;

import org.eclipse.jdt.annotation.NonNullByDefault;
