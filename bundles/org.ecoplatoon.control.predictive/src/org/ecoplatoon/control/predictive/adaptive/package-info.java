/** The controller {@code d3pc-adaptive}. docs/method.md gives its equations. */
@NonNullByDefault
package org.ecoplatoon.control.predictive.adaptive;

import org.eclipse.jdt.annotation.NonNullByDefault;
