/** Runs a process from files to files, for the command line and WPS alike. {@link Input} reads, and {@link Job} runs and writes. */
package org.osnowa.app.job;
