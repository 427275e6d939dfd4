package dev.springav.shim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where installers and version managers put Node. An IDE's bare PATH has none of them. */
final class UsualPlaces {
  private UsualPlaces() {}

  static List<Place> on(Machine machine) {
    return machine.isWindows() ? onWindows(machine) : onUnix(machine);
  }

  private static List<Place> onUnix(Machine machine) {
    List<Place> places = new ArrayList<>();
    Set<Path> brewPrefixes = new LinkedHashSet<>();
    brewPrefixes.add(machine.folder("HOMEBREW_PREFIX", machine.system("opt/homebrew")));
    brewPrefixes.add(machine.system("usr/local"));
    brewPrefixes.add(machine.system("home/linuxbrew/.linuxbrew"));
    for (Path prefix : brewPrefixes) {
      places.add(Place.single("Homebrew", prefix.resolve("bin/node")));
      places.add(Place.versioned("Homebrew", prefix.resolve("opt"), "node@", "bin/node"));
    }

    Path data = machine.folder("XDG_DATA_HOME", machine.home(".local/share"));
    Path config = machine.folder("XDG_CONFIG_HOME", machine.home(".config"));
    for (Path nvm :
        List.of(machine.folder("NVM_DIR", machine.home(".nvm")), config.resolve("nvm"))) {
      places.add(Place.versioned("nvm", nvm.resolve("versions/node"), "", "bin/node"));
    }
    Path fnmHome = machine.folder("FNM_DIR", data.resolve("fnm"));
    for (Path fnm :
        List.of(fnmHome, machine.home(".fnm"), machine.home("Library/Application Support/fnm"))) {
      places.add(Place.versioned("fnm", fnm.resolve("node-versions"), "", "installation/bin/node"));
    }
    Path volta = machine.folder("VOLTA_HOME", machine.home(".volta"));
    places.add(Place.versioned("Volta", volta.resolve("tools/image/node"), "", "bin/node"));
    Path asdf = machine.folder("ASDF_DATA_DIR", machine.home(".asdf"));
    places.add(Place.versioned("asdf", asdf.resolve("installs/nodejs"), "", "bin/node"));
    Path mise = machine.folder("MISE_DATA_DIR", data.resolve("mise"));
    places.add(Place.versioned("mise", mise.resolve("installs/node"), "", "bin/node"));
    for (String folder : List.of("usr/bin", "opt/local/bin", "snap/bin")) {
      places.add(Place.single("system", machine.system(folder).resolve("node")));
    }
    return places;
  }

  private static List<Place> onWindows(Machine machine) {
    Path local = machine.localAppData();
    Path roaming = machine.folder("APPDATA", machine.home("AppData/Roaming"));
    Path programs = machine.folder("ProgramFiles", machine.system("Program Files"));
    Path oldPrograms = machine.folder("ProgramFiles(x86)", machine.system("Program Files (x86)"));
    Path fnm = machine.folder("FNM_DIR", roaming.resolve("fnm"));
    Path volta = machine.folder("VOLTA_HOME", local.resolve("Volta"));
    Path mise = machine.folder("MISE_DATA_DIR", local.resolve("mise"));
    return List.of(
        Place.single("Program Files", programs.resolve("nodejs/node.exe")),
        Place.single("Program Files", oldPrograms.resolve("nodejs/node.exe")),
        Place.versioned("nvm", machine.folder("NVM_HOME", roaming.resolve("nvm")), "v", "node.exe"),
        Place.versioned("fnm", fnm.resolve("node-versions"), "", "installation/node.exe"),
        Place.versioned("Volta", volta.resolve("tools/image/node"), "", "node.exe"),
        Place.versioned("mise", mise.resolve("installs/node"), "", "node.exe"));
  }
}
