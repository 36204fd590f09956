/** Points and observations, in metres and radians, and the equations between them. Begin with {@link Network}. */
package org.osnowa.core.network;
