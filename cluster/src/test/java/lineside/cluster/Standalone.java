package lineside.cluster;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A master and two workers of one core, each a process on the loopback address. Spark cannot switch
 * their status pages off, so those listen there too, on any free port.
 */
final class Standalone implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String LIGHT_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** A loaded machine must not make anything seem dead. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "spark.network.timeout", "900s",
          "spark.worker.timeout", "900",
          "spark.executor.heartbeatInterval", "120s",
          "spark.master.rest.enabled", "false",
          "spark.ui.enabled", "false",
          "spark.ui.killEnabled", "false");

  private final Path home;
  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final Thread reaper = new Thread(this::killAll);
  private String url = "";

  Standalone(Path home) {
    this.home = home;
    Runtime.getRuntime().addShutdownHook(reaper);
  }

  void start() throws IOException, InterruptedException {
    // A worker looks for Spark's jars in its home; the executors get them with the test's class
    // path.
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(
        home.resolve("log4j2.properties"),
        """
        appender.err.type = Console
        appender.err.name = err
        rootLogger.level = info
        rootLogger.appenderRef.err.ref = err
        """);
    launch("master", "org.apache.spark.deploy.master.Master");
    url = await("master", "Starting Spark master at (spark://\\S+)\\s");
    for (String worker : List.of("worker-1", "worker-2")) {
      launch(
          worker,
          "org.apache.spark.deploy.worker.Worker",
          "--cores",
          "1",
          "--memory",
          "1g",
          "--work-dir",
          home.resolve(worker).toString(),
          url);
    }
    await("worker-1", "(Successfully registered)");
    await("worker-2", "(Successfully registered)");
  }

  String url() {
    return url;
  }

  /** What a driver needs to use it, as system properties. */
  Map<String, String> driverSettings() {
    Map<String, String> settings = new HashMap<>(SETTINGS);
    settings.put("spark.executor.extraClassPath", classPath());
    settings.put("spark.executor.extraJavaOptions", LIGHT_JVM);
    settings.put("spark.executor.memory", "1g");
    settings.put("spark.local.dir", home.resolve("scratch").toString());
    return settings;
  }

  /** Kills the worker that runs an executor of the only application so far, and that executor. */
  void killWorkerOf(String executor) {
    try (Stream<Path> folders = Files.list(home.resolve("worker-1"))) {
      kill(processes.get(folders.anyMatch(it -> Files.exists(it.resolve(executor))) ? 1 : 2));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  long living() {
    return processes.stream().filter(Process::isAlive).count();
  }

  @Override
  public void close() {
    killAll();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }

  private void killAll() {
    processes.forEach(Standalone::kill);
  }

  private static void kill(Process process) {
    List<ProcessHandle> executors = process.descendants().toList();
    process.destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private void launch(String name, String main, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(LIGHT_JVM.split(" ")));
    SETTINGS.forEach((key, value) -> command.add("-D" + key + "=" + value));
    command.addAll(
        List.of(
            "-Xmx512m",
            "-Djava.io.tmpdir=" + home,
            "-Dlog4j2.configurationFile=" + home.resolve("log4j2.properties")));
    command.addAll(
        List.of("-cp", classPath(), main, "--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log(name).toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "JAVA_HOME",
                System.getProperty("java.home")));
    Files.writeString(home.resolve("RELEASE"), "");
    processes.add(builder.start());
  }

  private String await(String name, String regex) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      String text = Files.readString(log(name), StandardCharsets.ISO_8859_1);
      Matcher found = Pattern.compile(regex).matcher(text);
      if (found.find()) {
        return found.group(1);
      }
      if (living() < processes.size() || System.nanoTime() > deadline) {
        throw new IllegalStateException("the cluster did not start; " + name + " says:\n" + text);
      }
      Thread.sleep(200);
    }
  }

  private Path log(String name) {
    return home.resolve(name + ".log");
  }

  /**
   * A runner other than Maven may pass over the exclusion of GeoTools, which breaks Spark's log.
   */
  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(it -> !it.contains("geotools-wrapper"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
