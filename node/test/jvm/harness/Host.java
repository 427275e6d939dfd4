import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * Compiles and runs the tests' projects. Each set of jars has a class loader that lives as long as this JVM, so Spring
 * is loaded once for it; each project has a loader below that.
 *
 * <p>A request is a line of Base64 words on standard input. Its reply is a line too: the outcome, the result, and all
 * that was printed since the last reply.
 */
public final class Host {
  private final Map<String, ClassLoader> libraries = new HashMap<>();
  private final Map<String, URLClassLoader> projects = new HashMap<>();
  private final Map<String, AutoCloseable> apps = new HashMap<>();

  public static void main(String[] args) throws Exception {
    PrintStream replies = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    Host host = new Host();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String reply = host.answer(Arrays.stream(line.split(" ", -1)).map(Host::decode).toList());
      synchronized (printed) {
        replies.println(reply + " " + encode(printed.toString(UTF_8)));
        printed.reset();
      }
    }
    Runtime.getRuntime().halt(0);
  }

  private String answer(List<String> words) {
    try {
      return "ok " + encode(String.valueOf(perform(words.get(0), words.get(1), words.subList(2, words.size()))));
    } catch (Exception | LinkageError failure) {
      StringWriter trace = new StringWriter();
      Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
      cause.printStackTrace(new PrintWriter(trace));
      return "failed " + encode(trace.toString());
    }
  }

  private Object perform(String command, String project, List<String> args) throws Exception {
    Thread.currentThread().setContextClassLoader(projects.get(project));
    return switch (command) {
      case "javac" -> ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new));
      case "load" -> projects.put(project, new URLClassLoader(urls(args.get(1)), librariesOf(args.get(0))));
      case "start" -> start(projects.get(project), args.get(0), args.get(1), args.subList(2, args.size()));
      case "call" -> call(projects.get(project).loadClass(args.get(1)), apps.get(args.get(0)), args);
      case "stop" -> close(apps.remove(args.get(0)));
      case "unload" -> close(projects.remove(project));
      case "print" -> "";
      default -> throw new IllegalArgumentException(command);
    };
  }

  private ClassLoader librariesOf(String classpath) throws Exception {
    if (!libraries.containsKey(classpath)) {
      ClassLoader loader = new URLClassLoader(urls(classpath), ClassLoader.getPlatformClassLoader());
      // A JVM takes one URL handler factory, and each Tomcat would register its own.
      if (classpath.contains("tomcat-embed-core")) {
        loader.loadClass("org.apache.catalina.webresources.TomcatURLStreamHandlerFactory")
            .getMethod("disable")
            .invoke(null);
      }
      libraries.put(classpath, loader);
    }
    return libraries.get(classpath);
  }

  private Object start(ClassLoader loader, String app, String main, List<String> args) throws Exception {
    Object context = loader.loadClass("org.springframework.boot.SpringApplication")
        .getMethod("run", Class.class, String[].class)
        .invoke(null, loader.loadClass(main), args.toArray(String[]::new));
    apps.put(app, (AutoCloseable) context);
    return invoke(invoke(context, "getEnvironment"), "getProperty", "local.server.port");
  }

  private static Object call(Class<?> type, Object context, List<String> args) throws Exception {
    String name = args.get(2);
    String[] values = args.subList(3, args.size()).toArray(String[]::new);
    Method method = Arrays.stream(type.getDeclaredMethods())
        .filter(each -> each.getName().equals(name) && !each.isBridge())
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(type.getName() + "#" + name));
    method.setAccessible(true);
    Object target = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      target = context == null
          ? type.getConstructor().newInstance()
          : invoke(invoke(context, "getAutowireCapableBeanFactory"), "createBean", type);
    }
    return method.invoke(target, (Object[]) values);
  }

  private static Object invoke(Object target, String name, Object... args) throws Exception {
    Class<?>[] types = Arrays.stream(args).map(Object::getClass).toArray(Class<?>[]::new);
    return target.getClass().getMethod(name, types).invoke(target, args);
  }

  private static String close(AutoCloseable resource) throws Exception {
    if (resource != null) {
      resource.close();
    }
    return "";
  }

  private static URL[] urls(String classpath) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String path : classpath.split(File.pathSeparator)) {
      urls.add(new File(path).toURI().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  private static String decode(String word) {
    return new String(Base64.getDecoder().decode(word), UTF_8);
  }

  private static String encode(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }
}
