/** How a long computation reports and is cancelled: through {@link Progress}. */
package org.osnowa.core.progress;
