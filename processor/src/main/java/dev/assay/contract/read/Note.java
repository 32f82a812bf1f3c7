package dev.assay.contract.read;

import dev.assay.finding.Site;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One annotation that matters to Assay.
 *
 * @param name its qualified name
 * @param values the elements that are written: strings, boxes, enum constants and lists of those
 * @param alias its declaration, if it is an alias
 */
public record Note(
    String name, Role role, Map<String, Object> values, @Nullable TypeElement alias, Site site) {

  /** What an annotation applies to. */
  public enum Role {
    /** The value of a type. Before an array type it belongs to the innermost element. */
    TYPE_REFINEMENT,
    /** The value of a whole variable or result, because it is not a type annotation. */
    DECLARATION_REFINEMENT,
    CONTRACT
  }

  public boolean is(String qualifiedName) {
    return name.equals(qualifiedName);
  }

  public boolean isRefinement() {
    return role != Role.CONTRACT;
  }

  /** Whether it bounds a method's effects. */
  public boolean isEffectBound() {
    return is(Qual.PURE) || is(Qual.EFFECTS) || Foreign.isPurity(name);
  }

  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** An element as text; empty if it is not written. */
  public String text(String element) {
    return values.getOrDefault(element, "").toString();
  }

  /** The members of an array element; none if it is not written. */
  public List<?> list(String element) {
    Object value = values.getOrDefault(element, List.of());
    return value instanceof List<?> members ? members : List.of(value);
  }

  public List<String> texts(String element) {
    return list(element).stream().map(Object::toString).toList();
  }

  /** A refinement that stands for this annotation, and is reported in its place. */
  public Note meaning(String predicate) {
    return new Note(Qual.REFINED, Role.TYPE_REFINEMENT, Map.of("value", predicate), null, site);
  }

  boolean saysTheSameAs(Note other) {
    return name.equals(other.name) && values.equals(other.values);
  }
}
