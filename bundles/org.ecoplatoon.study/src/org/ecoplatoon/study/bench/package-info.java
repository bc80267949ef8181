/** Times the predictive controllers, and records their problems for other solvers. */
@NonNullByDefault
package org.ecoplatoon.study.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
