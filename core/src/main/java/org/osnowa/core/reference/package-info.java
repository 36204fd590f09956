/**
 * Makes the epochs of a series comparable. {@link EpochVariances} settles their accuracy, and {@link FrameChoice} puts
 * them all on the reference points that held.
 */
package org.osnowa.core.reference;
