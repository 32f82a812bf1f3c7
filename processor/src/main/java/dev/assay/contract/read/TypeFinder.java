package dev.assay.contract.read;

import dev.assay.java.Members;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds classes by the names that predicates and stubs write. */
public record TypeFinder(Elements elements, Members members) {
  /** A class by its canonical name, as {@code from} sees it, or else in any module. */
  public Optional<TypeElement> canonical(String name, @Nullable Element from) {
    ModuleElement module = from == null ? null : elements.getModuleOf(from);
    return Optional.ofNullable(
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name));
  }

  /** The class that a simple name means at the top level of a file. */
  public Optional<TypeElement> imported(
      String name, String inPackage, Imports imports, @Nullable Element from) {
    List<String> owners = new ArrayList<>(imports.owners(name, false));
    owners.add(inPackage);
    owners.addAll(imports.onDemand(false));
    owners.add("java.lang");
    for (String owner : owners) {
      Optional<TypeElement> found =
          canonical(owner.isEmpty() ? name : owner + "." + name, from)
              .filter(
                  type ->
                      type.getModifiers().contains(Modifier.PUBLIC)
                          || Nodes.packageOf(type).equals(inPackage));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The class that a simple or qualified name means in a stub. */
  public Optional<TypeElement> named(
      String written, String inPackage, Imports imports, @Nullable Element from) {
    String[] names = written.split("\\.", -1);
    Optional<TypeElement> type = imported(names[0], inPackage, imports, from);
    for (int i = 1; i < names.length; i++) {
      String name = names[i];
      type = type.flatMap(outer -> members.memberType(outer, name));
    }
    return type.or(() -> canonical(written, from));
  }
}
