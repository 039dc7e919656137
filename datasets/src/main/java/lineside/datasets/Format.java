package lineside.datasets;

/** The layouts of labelled pictures that are read. */
public enum Format {
  COCO,
  VOC,
  YOLO,
  /** A folder of crops for each class. */
  FOLDERS,
  GERALD,
  FRSIGN,
  OSDAR23
}
