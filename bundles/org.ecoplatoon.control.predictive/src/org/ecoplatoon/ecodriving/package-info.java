/** The eco-driving control problem, for which a plug-in only has to supply a predictor. */
@NonNullByDefault
package org.ecoplatoon.ecodriving;

import org.eclipse.jdt.annotation.NonNullByDefault;
