/**
 * The inputs of processes, described once for every front end. An {@link Option} defines one, and {@link Inputs} holds
 * their checked values.
 */
package org.osnowa.process.option;
