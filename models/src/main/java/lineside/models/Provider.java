package lineside.models;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtProvider;
import ai.onnxruntime.OrtSession;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.files.BadInputException;

/**
 * The execution providers of ONNX Runtime. The runtime that comes with Lineside has the CPU, and on
 * macOS also Core ML; the others need another build of it. Only the CPU has been measured.
 */
public enum Provider {
  CPU(OrtProvider.CPU),
  CUDA(OrtProvider.CUDA),
  TENSORRT(OrtProvider.TENSOR_RT),
  ROCM(OrtProvider.ROCM),
  OPENVINO(OrtProvider.OPEN_VINO),
  DNNL(OrtProvider.DNNL),
  DIRECTML(OrtProvider.DIRECT_ML),
  COREML(OrtProvider.CORE_ML),
  XNNPACK(OrtProvider.XNNPACK),
  ACL(OrtProvider.ACL);

  private final OrtProvider inRuntime;

  Provider(OrtProvider inRuntime) {
    this.inRuntime = inRuntime;
  }

  /** Those that the runtime on the class path was built with. */
  public static List<Provider> available() {
    Set<OrtProvider> built = OrtEnvironment.getAvailableProviders();
    return Arrays.stream(values()).filter(it -> built.contains(it.inRuntime)).toList();
  }

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  void requireAvailable() {
    if (this != CPU && !available().contains(this)) {
      throw new BadInputException(
          "this ONNX Runtime has no execution provider %s, only %s; put the jar of one that has it in LINESIDE_CLASSPATH (docs/performance.md)"
              .formatted(
                  label(),
                  available().stream().map(Provider::label).collect(Collectors.joining(", "))));
    }
  }

  /** Puts it before the CPU, on its first device. The CPU takes the operators that it lacks. */
  void addTo(OrtSession.SessionOptions options) {
    try {
      switch (this) {
        case CPU -> {}
        case CUDA -> options.addCUDA();
        case TENSORRT -> options.addTensorrt(0);
        case ROCM -> options.addROCM();
        case OPENVINO -> options.addOpenVINO("");
        case DNNL -> options.addDnnl(true);
        case DIRECTML -> options.addDirectML(0);
        case COREML -> options.addCoreML();
        case XNNPACK -> options.addXnnpack(Map.of());
        case ACL -> options.addACL(false);
      }
    } catch (OrtException e) {
      throw new BadInputException(
          "the execution provider %s cannot start; check its drivers and libraries: %s"
              .formatted(label(), e.getMessage()));
    }
  }
}
