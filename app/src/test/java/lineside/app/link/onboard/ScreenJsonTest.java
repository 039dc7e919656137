package lineside.app.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.dmi.Screen;
import org.junit.jupiter.api.Test;

class ScreenJsonTest {
  @Test
  void everyTypeInTheDisplayModelCanBeCarried() {
    assertCarried(Screen.class);
  }

  @Test
  void aModelOfAnotherReleaseIsRefusedWithTheMend() {
    assertThatThrownBy(() -> ScreenJson.read(Json.object(), 0)).hasMessageContaining("one release");
  }

  private static void assertCarried(Type type) {
    if (type instanceof ParameterizedType container) {
      assertThat(container.getRawType()).isIn(List.class, Set.class, Optional.class);
      assertCarried(container.getActualTypeArguments()[0]);
    } else if (type instanceof Class<?> it && !ScreenJson.isLeaf(it) && !it.isEnum()) {
      assertThat(it).isPublic();
      if (it.isRecord()) {
        Arrays.stream(it.getRecordComponents())
            .forEach(part -> assertCarried(part.getGenericType()));
      } else {
        assertThat(it.isSealed()).as("%s is a record, an enum or sealed", it).isTrue();
        Arrays.stream(it.getPermittedSubclasses()).forEach(ScreenJsonTest::assertCarried);
      }
    }
  }
}
