/**
 * What Osnowa has to say, as values without words. A {@link Finding} holds a {@link Statement}; each package declares
 * its own statements, in an interface named for its codes.
 */
package org.osnowa.core.finding;
