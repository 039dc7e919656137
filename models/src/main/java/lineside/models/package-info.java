/**
 * The shipped networks and their cards, and inference on ONNX Runtime. Nothing here reaches a
 * network of computers: DJL is set offline before its first class loads.
 */
@NullMarked
package lineside.models;

import org.jspecify.annotations.NullMarked;
