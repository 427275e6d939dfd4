package dev.springav.generator;

import dev.springav.shim.Engine;
import dev.springav.shim.FileUrls;
import dev.springav.shim.NodeFinder;
import dev.springav.shim.Request;
import dev.springav.shim.Response;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.servers.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openapitools.codegen.CliOption;
import org.openapitools.codegen.CodegenType;
import org.openapitools.codegen.DefaultCodegen;
import org.openapitools.codegen.api.TemplatingEngineAdapter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The generator {@code spring-av}. It hands its settings to the engine, which reads the contract
 * itself and writes every file, and leaves openapi-generator nothing to render.
 */
public final class SpringAvGenerator extends DefaultCodegen {
  private static final Logger LOG = LoggerFactory.getLogger(SpringAvGenerator.class);

  private final Path workingFolder = Path.of("").toAbsolutePath();
  private Engine engine;
  private boolean hostWillWrite;

  /** The host makes one of every generator just to learn its name, so this starts nothing. */
  public SpringAvGenerator() {
    // Whatever is in these later is the user's.
    typeMapping.clear();
    importMapping.clear();
    instantiationTypes.clear();
    additionalProperties.clear();
    cliOptions.clear();
    // There are none, but the host looks here for its own ignore file's template.
    templateDir = getName();
    embeddedTemplateDir = getName();
  }

  @Override
  public String getName() {
    return "spring-av";
  }

  @Override
  public CodegenType getTag() {
    return CodegenType.SERVER;
  }

  @Override
  public String getHelp() {
    return "Generates Spring APIs and models for every version that x-av-versions marks.";
  }

  /** The host's Maven plugin passes on only those {@code configOptions} that are named here. */
  @Override
  public List<CliOption> cliOptions() {
    if (cliOptions.isEmpty()) {
      ask("options", null, Map.of())
          .options()
          .forEach((name, help) -> cliOptions.add(new CliOption(name, help)));
    }
    return cliOptions;
  }

  /** The engine judges the name. */
  @Override
  public void setLibrary(String library) {
    this.library = library;
  }

  /** A generator is not told of a dry run. But in one, the host never asks for this. */
  @Override
  public TemplatingEngineAdapter getTemplatingEngine() {
    hostWillWrite = true;
    return super.getTemplatingEngine();
  }

  @Override
  public void processOpts() {
    HostSettings host = new HostSettings(this, workingFolder);
    Response response = ask("generate", host.owner(), host.settings(!hostWillWrite));
    response.log().forEach(LOG::info);
    response.relay(LOG::warn, LOG::error);
  }

  @Override
  public boolean getUseInlineModelResolver() {
    return false;
  }

  @Override
  public boolean getUseOpenAPINormalizer() {
    return false;
  }

  /** The same, as later hosts spell it. */
  public boolean getUseOpenapiNormalizer() {
    return false;
  }

  @Override
  public void preprocessOpenAPI(OpenAPI contract) {
    contract
        .paths(new Paths())
        .components(new Components())
        .webhooks(null)
        .servers(List.of(new Server().url("/")))
        .security(null);
  }

  /** The host renders nothing, and would only warn that this is not overridden. */
  @Override
  public String escapeText(String text) {
    return text;
  }

  /** The engine's summary takes the place of the host's closing banner. */
  @Override
  public void postProcess() {}

  private Response ask(String command, String owner, Map<String, Object> settings) {
    if (engine == null) {
      NodeFinder finder = new NodeFinder(System.getProperty(NodeFinder.SETTING), workingFolder);
      engine = new Engine(finder, coordinates -> jarWith(finder.bundled().entry()), LOG::debug);
    }
    return engine.run(
        new Request(command, "openapi-generator", workingFolder, owner, settings, null));
  }

  /** A generator has no way to the build's repositories, so the artifact must be beside it. */
  private static Path jarWith(String entry) throws IOException {
    return FileUrls.containers(SpringAvGenerator.class.getClassLoader(), entry)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "not on the classpath; add it as a dependency beside spring-av-openapi-generator"));
  }
}
