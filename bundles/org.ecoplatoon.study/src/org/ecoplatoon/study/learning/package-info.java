/** What is learnt from recordings: drivers' parameters, and a platoon's predictor. */
@NonNullByDefault
package org.ecoplatoon.study.learning;

import org.eclipse.jdt.annotation.NonNullByDefault;
