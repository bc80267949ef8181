/** What every reader must do, built in or not. */
@NonNullByDefault
package org.ecoplatoon.data.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
