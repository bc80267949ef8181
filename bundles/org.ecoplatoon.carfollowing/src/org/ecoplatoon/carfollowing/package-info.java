/** The built-in models of human driving. */
@NonNullByDefault
package org.ecoplatoon.carfollowing;

import org.eclipse.jdt.annotation.NonNullByDefault;
