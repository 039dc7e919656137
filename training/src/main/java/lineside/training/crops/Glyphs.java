package lineside.training.crops;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.per.internal.lamps.Box;

/** The digits and capitals of indicators, as strokes on a grid 4 wide and 6 high. */
final class Glyphs {
  /** Each word is a line through points, a point being its column and its row; bars part forms. */
  private static final Map<Character, List<String>> FORMS =
      parse(
          """
      0 103041453616050110 | 0040460600 | 20314244352615040211 1120
      1 122026 | 2026 | 112026 1636 | 123036
      2 01103041420646 | 011030414233130406 0646 | 004043030646 | 0110304142331405 050646
      3 01103041423323 334445361605 | 00402233444536 361605 | 00404606 1343 | 00304142331333444536 3606
      4 36300444 | 200444 3236 | 000343 4046 | 100444 3336
      5 400002324345361605 | 400003434606 | 4000033344453606
      6 4130100105163645443303 | 41301001051636454332120304 | 3020020516364544331304 | 400006464303 | 30030516364544331304
      7 004016 | 00404123 2326 | 004046 | 01004026
      8 13020110304142331304051636454433 | 0040460600 0343
      9 0516364541301001021343 | 05163645413010010314344342 | 1626444130100102133342 | 064640000343 | 16434130100102133342
      A 062046 1434 | 060110304146 0343 | 0602204246 0444
      B 00063645443303 3342413000
      C 4130100105163645 | 40101001051646
      D 00063645413000 | 00062644422000
      E 40000646 0333
      F 400006 0333
      G 41301001051636454323 | 4130100105163645442424 | 413010010516464323
      H 0006 4046 0343
      I 2026 1030 1636 | 2026
      J 4045361605 | 204045361605 | 2040 3035261605
      K 0006 400346 | 0006 4004 1346
      L 000646
      M 0600234046 | 0600244046 | 0600264046 | 0600224046 | 0610253046
      N 06004640 | 0006 0145 4046
      O 103041453616050110 | 20314244352615040211 1120
      P 06003041423303
      Q 103041453616050110 2446 | 103041442616050110 2446 | 103041453616050110 2546
      R 06003041423303 2346 | 06003041423303 1346
      S 413010010213334445361605 | 40100102133344453606
      T 0040 2026
      U 000516364540 | 00064640
      V 002640 | 0004264440 | 00163640
      W 0016223640 | 0006234640 | 0016203640 | 000516253645 4540 2325
      X 0046 4006
      Y 002340 2326 | 0001234140 2326
      Z 00400646 | 004041050646
      """);

  private Glyphs() {}

  private static Map<Character, List<String>> parse(String table) {
    return table
        .lines()
        .collect(
            Collectors.toMap(
                line -> line.charAt(0), line -> List.of(line.substring(2).split(" \\| ", -1))));
  }

  /** The text as solid strokes whose centre lines fill the box. */
  static List<Shape> strokes(String text, Box box, double width, Dice dice) {
    return segments(text, box, 0.18, dice).stream()
        .map(s -> Shape.line(s.x0, s.y0, s.x1, s.y1, width))
        .toList();
  }

  /** The text as the dots of a matrix, or as the ends of light guides that follow its strokes. */
  static List<Shape> dots(String text, Box box, double diameter, Dice dice) {
    boolean matrix = dice.chance(0.6);
    double pitchY =
        box.height() / (matrix ? dice.pick(List.of(6, 6, 6, 8, 12)) : dice.between(6, 12));
    double pitchX = box.width() / (text.length() == 1 ? (pitchY < box.height() / 7 ? 8 : 4) : 10);
    List<Shape> dots = new ArrayList<>();
    for (Segment s : segments(text, box, 0, dice)) {
      double length =
          matrix
              ? Math.max(Math.abs(s.x1 - s.x0) / pitchX, Math.abs(s.y1 - s.y0) / pitchY)
              : Math.hypot(s.x1 - s.x0, s.y1 - s.y0) / pitchY;
      int steps = (int) Math.max(1, Math.round(length));
      for (int i = 0; i <= steps; i++) {
        double x = s.x0 + (s.x1 - s.x0) * i / steps - box.x();
        double y = s.y0 + (s.y1 - s.y0) * i / steps - box.y();
        Shape dot =
            Shape.disc(
                box.x() + (matrix ? Math.rint(x / pitchX) * pitchX : x),
                box.y() + (matrix ? Math.rint(y / pitchY) * pitchY : y),
                diameter);
        if (dots.stream()
            .noneMatch(
                other -> Math.hypot(other.x() - dot.x(), other.y() - dot.y()) < 0.3 * pitchY)) {
          dots.add(dot);
        }
      }
    }
    return dots;
  }

  private record Segment(double x0, double y0, double x1, double y1) {}

  private static List<Segment> segments(String text, Box box, double wobble, Dice dice) {
    // A leading 1 often takes less room than the digit after it.
    double first = text.length() == 1 ? 1 : text.charAt(0) == '1' && dice.chance(0.5) ? 0.25 : 0.4;
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < text.length(); i++) {
      double left = box.x() + (i == 0 ? 0 : first + 0.2) * box.width();
      double width = (i == 0 ? first : 0.8 - first) * box.width();
      // Fonts put their crossbars higher or lower.
      double waist = dice.around(3 * wobble);
      double[] xs =
          IntStream.rangeClosed(0, 4)
              .mapToDouble(n -> left + (n + dice.around(wobble)) * width / 4)
              .toArray();
      double[] ys =
          IntStream.rangeClosed(0, 6)
              .mapToDouble(
                  n ->
                      box.y()
                          + (n + dice.around(wobble) + waist * Math.sin(n * Math.PI / 6))
                              * box.height()
                              / 6)
              .toArray();
      for (String line :
          dice.pick(Objects.requireNonNull(FORMS.get(text.charAt(i)))).split(" ", -1)) {
        for (int at = 0; at + 3 < line.length(); at += 2) {
          segments.add(
              new Segment(
                  xs[line.charAt(at) - '0'],
                  ys[line.charAt(at + 1) - '0'],
                  xs[line.charAt(at + 2) - '0'],
                  ys[line.charAt(at + 3) - '0']));
        }
      }
    }
    return segments;
  }
}
