/** What all readers and writers share: {@link TextFile} decodes, and {@link Destination} replaces a file safely. */
package org.osnowa.app.files;
