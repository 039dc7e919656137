package lineside.models;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import lineside.files.BadInputException;
import lineside.files.Node;

/** An ONNX model with the card that describes it. The card's checksum ties the two together. */
public final class StoredModel {
  /** The version of the card's format and of the tensors' layout. */
  public static final int VERSION = 1;

  private final Path file;
  private final byte[] onnx;
  private final Node card;
  private final Provider provider;

  StoredModel(ModelKind kind, Path file, byte[] onnx, Node card, Provider provider) {
    if (card.get("version").integerIn(1, Integer.MAX_VALUE) != VERSION) {
      throw card.get("version")
          .error("is newer than this Lineside, which reads version " + VERSION);
    }
    if (card.get("model").choice(ModelKind.class) != kind) {
      throw card.get("model").error("must be " + kind.label());
    }
    if (!card.get("sha256").text().equalsIgnoreCase(checksum(onnx))) {
      throw new BadInputException(
          file,
          "is not the model that "
              + kind.cardFile()
              + " describes (its sha256 differs); copy the two files together");
    }
    this.file = file;
    this.onnx = onnx;
    this.card = card;
    this.provider = provider;
  }

  /** The SHA-256 of a model, as its card holds it. */
  public static String checksum(byte[] onnx) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(onnx));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** The file's name, for messages. */
  public Path file() {
    return file;
  }

  /** The bytes of the ONNX file. */
  public byte[] onnx() {
    return onnx.clone();
  }

  /** Loads it to run on so many threads. The caller closes the network. */
  public Network load(int threads) {
    return Network.load(file, onnx, threads, provider);
  }

  /** The whole card. */
  public Node card() {
    return card;
  }

  /** One of the card's operating thresholds. */
  public double threshold(String name) {
    return card.get("thresholds").get(name).numberIn(0.001, 1);
  }
}
