/** What both products can do, with each option declared once. */
@NonNullByDefault
package org.ecoplatoon.tasks;

import org.eclipse.jdt.annotation.NonNullByDefault;
