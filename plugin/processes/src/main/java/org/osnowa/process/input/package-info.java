/** From the input layers to networks. The way in is {@link Survey}. */
package org.osnowa.process.input;
