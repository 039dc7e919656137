package lineside.maps;

import java.util.List;

/**
 * The decisions that a map's telegrams are engineered from.
 *
 * @param areas none if the whole map is one virtual ETCS area with signal detection
 * @param credit the attribution that the source's licence asks for; may be empty
 */
public record MapDesign(
    EngineeringRules rules, List<VirtualArea> areas, List<LevelOrder> levelOrders, String credit) {

  /** Copies the lists. */
  public MapDesign {
    areas = List.copyOf(areas);
    levelOrders = List.copyOf(levelOrders);
  }
}
