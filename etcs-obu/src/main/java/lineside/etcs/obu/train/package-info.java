/**
 * What the on-board knows of its train: Train Data (Subset-026 3.18.3) and the train-related inputs
 * of 3.13.2.2. Values are immutable, in SI units, and checked when they are made, so every train
 * that exists has a brake model.
 */
@NullMarked
package lineside.etcs.obu.train;

import org.jspecify.annotations.NullMarked;
