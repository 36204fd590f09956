/**
 * Java 17 links each lambda, and each record's equals and hashCode, when it is first reached, and a run reaches a
 * thousand. {@link Prelinker} puts plain bytecode in their place, which Java's class archive can hold.
 */
package org.osnowa.prelinker;
