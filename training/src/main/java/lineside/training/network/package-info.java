/**
 * Convolutional networks as plain data, which PyTorch fits and which are written as ONNX. A network
 * has no state but its weights, so a model file is also a checkpoint.
 */
@NullMarked
package lineside.training.network;

import org.jspecify.annotations.NullMarked;
