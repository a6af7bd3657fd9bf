package org.cellplan.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.cellplan.internal.io.AtomicFiles;
import org.cellplan.internal.io.Checksums;
import org.cellplan.internal.io.Fields;
import org.cellplan.internal.io.InputException;
import org.cellplan.internal.io.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * Replaces our files in a folder that may also hold the user's. An index lists our files with their
 * checksums. New files are written aside and moved in only when all are whole, and an old one is
 * deleted only if it is still as we wrote it.
 */
final class FolderUpdate {
  private static final String FILES = "files";

  private final Path folder;
  private final String index;
  private final Map<String, String> earlier;

  /** Held while files move, so that Ctrl-C waits for the last one. */
  private final Object moving = new Object();

  private boolean abandoned;

  private FolderUpdate(Path folder, String index, Map<String, String> earlier) {
    this.folder = folder;
    this.index = index;
    this.earlier = earlier;
  }

  static FolderUpdate of(Path folder, String index) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          folder + ": cannot write there: " + existing + " is not a folder that can be written to");
    }
    Map<String, String> earlier = new HashMap<>();
    if (Files.exists(folder.resolve(index))) {
      try {
        Fields files = Json.read(folder.resolve(index)).object(FILES);
        files.node().propertyNames().forEach(name -> earlier.put(name, files.text(name)));
      } catch (InputException e) {
        throw new InputException(notOurs(folder.resolve(index)), e);
      }
    }
    return new FolderUpdate(folder, index, earlier);
  }

  /** The file with a relative name, unless the name or a link leads out of the folder. */
  static Optional<Path> inside(Path folder, String name) {
    try {
      Path root = folder.toRealPath();
      Path file = root.resolve(name).normalize();
      return (Files.exists(file) ? file.toRealPath() : file).startsWith(root)
          ? Optional.of(folder.resolve(name).normalize())
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  void apply(Map<String, AtomicFiles.Content> files, ObjectNode document) {
    Path staging = folder.resolve(".cellplan-" + UUID.randomUUID());
    Thread onInterrupt = new Thread(() -> abandon(staging));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      ObjectNode checksums = document.putObject(FILES);
      AtomicFiles.createFolder(staging);
      files.entrySet().parallelStream()
          .map(
              file ->
                  Map.entry(file.getKey(), staged(staging.resolve(file.getKey()), file.getValue())))
          .toList()
          .forEach(file -> checksums.put(file.getKey(), file.getValue()));
      Json.write(staging.resolve(index), document);
      moveIn(staging, files.keySet());
    } catch (IOException e) {
      throw InputException.of(folder, "write", e);
    } finally {
      abandon(staging);
      try {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      } catch (IllegalStateException alreadyShuttingDown) {
        // The hook is running, and does no harm.
      }
    }
  }

  /** Writes a file, and gives its checksum. */
  private static String staged(Path file, AtomicFiles.Content content) {
    MessageDigest digest = Checksums.start();
    AtomicFiles.write(file, out -> content.writeTo(new DigestOutputStream(out, digest)));
    return Checksums.finish(digest);
  }

  /** Refuses names that a file of the user's has. */
  void requireFree(Collection<String> names) {
    for (String name : names) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target) || (Files.exists(target) && !earlier.containsKey(name))) {
        throw new InputException(notOurs(target));
      }
    }
  }

  private void deleteWithEmptiedFolders(Path file) throws IOException {
    Files.deleteIfExists(file);
    for (Path parent = file.getParent();
        parent != null
            && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)
            && PathUtils.isEmptyDirectory(parent);
        parent = parent.getParent()) {
      Files.delete(parent);
    }
  }

  private void moveIn(Path staging, Set<String> names) throws IOException {
    List<Path> stale = new ArrayList<>();
    earlier.forEach(
        (name, checksum) ->
            inside(folder, name)
                .filter(
                    file ->
                        !names.contains(name)
                            && Files.isRegularFile(file)
                            && Checksums.ofFile(file).equals(checksum))
                .ifPresent(stale::add));
    requireFree(names);
    for (String name : names) {
      AtomicFiles.createFolder(Objects.requireNonNull(folder.resolve(name).getParent()));
    }
    synchronized (moving) {
      if (abandoned) {
        throw new IOException("the run was interrupted");
      }
      // Even a power cut in these few moves cannot leave an index that lists another run's
      // trajectories.
      Files.deleteIfExists(folder.resolve(index));
      for (String name : names) {
        Files.move(
            staging.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.move(staging.resolve(index), folder.resolve(index), StandardCopyOption.ATOMIC_MOVE);
      for (Path file : stale) {
        deleteWithEmptiedFolders(file);
      }
    }
  }

  private void abandon(Path staging) {
    synchronized (moving) {
      abandoned = true;
      try {
        if (Files.exists(staging)) {
          PathUtils.deleteDirectory(staging);
        }
      } catch (IOException stillBeingWritten) {
        // A hidden folder that nothing reads is left behind.
      }
    }
  }

  private static String notOurs(Path file) {
    return file
        + ": it is no part of an earlier result, and would be overwritten; move it, or choose"
        + " another folder with --out";
  }
}
