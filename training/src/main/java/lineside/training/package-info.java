/** The {@code train} command, which fits a network and writes it as ONNX with its card. */
@NullMarked
package lineside.training;

import org.jspecify.annotations.NullMarked;
