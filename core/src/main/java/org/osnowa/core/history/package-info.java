/** One point's positions through time: {@link History} tests them, and {@link Course} tells how it moved. */
package org.osnowa.core.history;
