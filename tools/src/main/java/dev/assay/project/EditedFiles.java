package dev.assay.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** Shows javac texts from memory in place of some source files. */
final class EditedFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<Path, String> texts;

  private static final class Edited extends ForwardingJavaFileObject<JavaFileObject> {
    private final String text;

    Edited(JavaFileObject file, String text) {
      super(file);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    JavaFileObject onDisk() {
      return fileObject;
    }
  }

  EditedFiles(StandardJavaFileManager disk, Map<Path, String> texts) {
    super(disk);
    this.texts = texts;
  }

  JavaFileObject source(Path path) {
    JavaFileObject file = fileManager.getJavaFileObjects(path).iterator().next();
    String text = texts.get(path);
    return text == null ? file : new Edited(file, text);
  }

  // javac's own manager knows where a file lies only if it made the object.

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return super.contains(location, onDisk(file));
  }

  @Override
  public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
    return super.getLocationForModule(location, (JavaFileObject) onDisk(file));
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return super.isSameFile(onDisk(one), onDisk(other));
  }

  private static FileObject onDisk(FileObject file) {
    return file instanceof Edited edited ? edited.onDisk() : file;
  }
}
