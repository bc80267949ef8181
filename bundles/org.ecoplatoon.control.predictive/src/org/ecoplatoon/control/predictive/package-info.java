/** The built-in data-driven controllers. They share one control problem and one solver. */
@NonNullByDefault
package org.ecoplatoon.control.predictive;

import org.eclipse.jdt.annotation.NonNullByDefault;
