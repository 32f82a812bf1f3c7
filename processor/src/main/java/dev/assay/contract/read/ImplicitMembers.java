package dev.assay.contract.read;

import dev.assay.java.Members;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** The contracts of methods that the language declares, and that no stub can therefore name. */
final class ImplicitMembers {
  private static final OutsideSite SITE = new OutsideSite("the Java language", 0);

  private ImplicitMembers() {}

  static Optional<Declaration> declaration(Element element) {
    if (!(element instanceof ExecutableElement method)) {
      return Optional.empty();
    } else if (Members.isEnumHelper(method, "values")) {
      return Optional.of(
          freshArray("result.length == " + Members.enumConstants(Nodes.owner(method)).size()));
    }
    return Members.isArrayClone(method)
        ? Optional.of(freshArray("len(result) == len(this)"))
        : Optional.empty();
  }

  private static Declaration freshArray(String length) {
    List<Note> notes = new ArrayList<>();
    notes.add(
        new Note(
            Qual.ENSURES,
            Note.Role.CONTRACT,
            Map.of("value", "result != null && " + length),
            null,
            SITE));
    for (String name : List.of(Qual.PURE, Qual.TOTAL, Qual.FRESH)) {
      notes.add(new Note(name, Note.Role.CONTRACT, Map.of(), null, SITE));
    }
    return new Declaration(
        Declaration.Origin.STUB, notes, Map.of(), List.of(), List.of(), Imports.NONE);
  }
}
