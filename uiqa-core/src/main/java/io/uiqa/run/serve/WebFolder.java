package io.uiqa.run.serve;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a folder that a web server would show, by the paths that it would give them. */
final class WebFolder {
  /** Windows ignores dots and spaces at the end of a name. */
  private static final Pattern HIDDEN =
      Pattern.compile("(?is)(WEB|META)-INF[. ]*|\\.(?!well-known$).*");

  private static final Pattern HTML = Pattern.compile("(?is).*\\.x?html?");

  private final Path root;
  private final List<String> htmlFiles;

  WebFolder(Path directory) throws IOException {
    root = directory.toRealPath();
    htmlFiles = listHtmlFiles();
  }

  /** The paths of all HTML files, not encoded, in alphabetical order. */
  List<String> htmlFiles() {
    return htmlFiles;
  }

  /** The file at a path, the index of the folder there, or the page that lacks only ".html". */
  Optional<Path> find(String path) {
    Stream<String> names =
        path.endsWith("/") ? Stream.of("index.html", "index.htm") : Stream.of("", ".html");
    return names
        .flatMap(name -> shown(path + name).stream())
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The page that answers for every route, when the folder holds a single-page app. */
  Optional<Path> onlyPage() {
    return htmlFiles.size() == 1 ? find(htmlFiles.get(0)) : Optional.empty();
  }

  private Optional<Path> shown(String path) {
    try {
      Path asked = Path.of(root + path).normalize();
      if (!isShown(asked) || !Files.exists(asked)) {
        return Optional.empty();
      }
      return isShown(asked.toRealPath()) ? Optional.of(asked) : Optional.empty();
    } catch (InvalidPathException | IOException noSuchFile) {
      return Optional.empty();
    }
  }

  private boolean isShown(Path file) {
    if (!file.startsWith(root)) {
      return false;
    }
    for (Path name : root.relativize(file)) {
      if (HIDDEN.matcher(name.toString()).matches()) {
        return false;
      }
    }
    return true;
  }

  private List<String> listHtmlFiles() throws IOException {
    List<String> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean foreign = !folder.equals(root) && folder.endsWith("node_modules");
            return isShown(folder) && !foreign
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String path = "/" + root.relativize(file).toString().replace('\\', '/');
            if (HTML.matcher(path).matches() && shown(path).isPresent()) {
              found.add(path);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    return found.stream().sorted().toList();
  }
}
