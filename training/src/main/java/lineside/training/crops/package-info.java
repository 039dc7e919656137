/**
 * Makes small labelled pictures to train on: photographs and drawn scenery in linear light, seen
 * through a camera that is different every time. The same seed gives the same pictures. Whatever a
 * careful viewer could not decide is marked as doubtful and teaches nothing.
 */
@NullMarked
package lineside.training.crops;

import org.jspecify.annotations.NullMarked;
