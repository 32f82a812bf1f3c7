package dev.assay.contract.read;

import dev.assay.contract.read.Note.Role;
import dev.assay.finding.Site;
import dev.assay.java.Platform;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Picks out the annotations that matter, and turns them into notes. */
final class Notes {
  private final Map<TypeElement, Optional<Role>> roles = new HashMap<>();

  /** The role of an annotation that is known by its name alone. */
  static Optional<Role> builtInRole(String name) {
    if (name.equals(Qual.REFINED) || Foreign.refinesType(name)) {
      return Optional.of(Role.TYPE_REFINEMENT);
    } else if (Foreign.refinesDeclaration(name)) {
      return Optional.of(Role.DECLARATION_REFINEMENT);
    }
    return Qual.CONTRACTS.contains(name)
            || Foreign.isPurity(name)
            || name.equals(Foreign.DETERMINISTIC)
            || Foreign.isClause(name)
        ? Optional.of(Role.CONTRACT)
        : Optional.empty();
  }

  /** One note, none, or those in a container of repeated annotations. */
  List<Note> read(AnnotationMirror mirror, Site site) {
    List<Note> notes = new ArrayList<>();
    for (AnnotationMirror each : repeated(mirror)) {
      TypeElement type = typeOf(each);
      if (role(type).isPresent()) {
        Map<String, Object> values = new LinkedHashMap<>();
        each.getElementValues()
            .forEach(
                (element, value) -> values.put(element.getSimpleName().toString(), plain(value)));
        note(nameOf(type), type, values, site).ifPresent(notes::add);
      }
    }
    return notes;
  }

  Optional<Note> note(
      String name, @Nullable TypeElement type, Map<String, Object> values, Site site) {
    Optional<Role> builtIn = builtInRole(name);
    return builtIn.isPresent() || type == null
        ? builtIn.map(role -> new Note(name, role, values, null, site))
        : role(type).map(role -> new Note(name, role, values, type, site));
  }

  boolean matters(AnnotationMirror mirror) {
    return repeated(mirror).stream().anyMatch(each -> role(typeOf(each)).isPresent());
  }

  static Object plain(AnnotationValue value) {
    return value.getValue() instanceof List<?> members
        ? members.stream().map(member -> plain((AnnotationValue) member)).toList()
        : value.getValue();
  }

  private Optional<Role> role(TypeElement type) {
    return roles.computeIfAbsent(type, key -> builtInRole(nameOf(key)).or(() -> aliasRole(key)));
  }

  private static Optional<Role> aliasRole(TypeElement type) {
    return isAlias(type)
        ? Optional.of(isTypeAnnotation(type) ? Role.TYPE_REFINEMENT : Role.DECLARATION_REFINEMENT)
        : Optional.empty();
  }

  /** Whether a refinement can be reached through the annotations on annotations. */
  private static boolean isAlias(TypeElement type) {
    return Traversal.reachable(List.of(type), Notes::annotationsOn).stream()
        .flatMap(each -> builtInRole(nameOf(each)).stream())
        .anyMatch(role -> role != Role.CONTRACT);
  }

  private static List<TypeElement> annotationsOn(TypeElement type) {
    List<? extends AnnotationMirror> mirrors =
        Platform.isJdk(type) ? List.of() : type.getAnnotationMirrors();
    return mirrors.stream().flatMap(each -> repeated(each).stream()).map(Notes::typeOf).toList();
  }

  private static boolean isTypeAnnotation(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .filter(mirror -> nameOf(typeOf(mirror)).equals("java.lang.annotation.Target"))
        .flatMap(mirror -> mirror.getElementValues().values().stream())
        .anyMatch(targets -> targets.toString().contains("TYPE_USE"));
  }

  private static List<AnnotationMirror> repeated(AnnotationMirror mirror) {
    Map<?, ? extends AnnotationValue> values = mirror.getElementValues();
    if (values.size() == 1
        && values.values().iterator().next().getValue() instanceof List<?> members
        && !members.isEmpty()
        && members.stream().allMatch(AnnotationMirror.class::isInstance)) {
      return members.stream().map(AnnotationMirror.class::cast).toList();
    }
    return List.of(mirror);
  }

  private static TypeElement typeOf(AnnotationMirror mirror) {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
