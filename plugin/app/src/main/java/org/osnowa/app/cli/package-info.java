/** The command line. {@link Main} starts one of the commands. */
package org.osnowa.app.cli;
