/**
 * One class for each analysis: its options, its outputs, its use of files and its method. {@link Analyses} lists them.
 */
package org.osnowa.process.analysis;
