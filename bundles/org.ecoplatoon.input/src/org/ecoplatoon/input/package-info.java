/** What all readers of users' files share: decoding, and errors that a user can act on. */
@NonNullByDefault
package org.ecoplatoon.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
