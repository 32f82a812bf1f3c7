package dev.assay.infer;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.infer.Contract.Kind;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Which contracts may have caused a finding, or hidden one. It holds no trees.
 *
 * @param circles ever wider tests, of which the first that some contract passes counts
 * @param assumed the declarations whose contracts the code at the finding takes for granted
 */
record Blame(List<Predicate<Contract>> circles, Set<DeclarationId> assumed) {

  /** The last circles are the same file, and anywhere. */
  private static final int FAR_CIRCLES = 2;

  /** For a position of which nothing more is known. */
  static Blame at(ContractDraft draft, Path file, int offset) {
    List<Contract> there = draft.contractsAt(file, offset);
    return new Blame(
        List.of(there::contains, each -> each.on().file().equals(file), each -> true), Set.of());
  }

  /** The {@code required} texts, of the goals that failed there, tell one guard from another. */
  static Blame of(Finding finding, List<String> required, DraftProgram program) {
    if (!(finding.site() instanceof TreeSite site)) {
      return at(program.draft(), DraftProgram.NO_FILE, 0);
    }
    Path file = DraftProgram.fileOf(site.path().getCompilationUnit());
    List<Predicate<Contract>> circles =
        new ArrayList<>(at(program.draft(), file, Nodes.offset(site.tree())).circles);
    TreePath member = memberAround(site.path());
    Set<DeclarationId> own = namedIn(List.of(member.getLeaf()), program);
    Set<DeclarationId> used = namedIn(Nodes.subtrees(member.getLeaf()), program);
    Predicate<Contract> broken = broken(finding.basis(), site.path(), own, used, program);
    circles.addAll(
        1,
        List.of(
            broken.and(each -> required.stream().anyMatch(text -> text.contains(each.predicate()))),
            broken,
            each -> own.contains(each.on()),
            each -> used.contains(each.on())));
    Set<DeclarationId> assumed = new HashSet<>(own);
    Nodes.subtrees(member.getLeaf()).stream()
        .filter(tree -> Nodes.field(tree) != null)
        .forEach(tree -> assumed.addAll(namedIn(List.of(tree), program)));
    return new Blame(circles, assumed);
  }

  /** The contracts whose breach has this key and this place. */
  private static Predicate<Contract> broken(
      Key key,
      TreePath site,
      Set<DeclarationId> own,
      Set<DeclarationId> used,
      DraftProgram program) {
    Set<DeclarationId> here = namedIn(List.of(site.getLeaf()), program);
    return switch (key) {
      case ARGUMENT -> among(parametersFor(site, program), Kind.PARAMETER, Kind.ELEMENT);
      case PRECONDITION -> among(here, Kind.GUARD);
      case RETURN -> among(own, Kind.RESULT);
      case POSTCONDITION -> among(own, Kind.POSTCONDITION);
      case EFFECT -> among(own, Kind.PURE);
      case ASSIGNMENT, INVARIANT ->
          among(fieldsAt(site, used, program), Kind.FIELD, Kind.INVARIANT);
      default -> each -> false;
    };
  }

  private static Predicate<Contract> among(Set<DeclarationId> places, Kind kind, Kind... more) {
    Set<Kind> kinds = EnumSet.of(kind, more);
    return each -> kinds.contains(each.kind()) && places.contains(each.on());
  }

  private static Set<DeclarationId> parametersFor(TreePath argument, DraftProgram program) {
    Tree call = argument.getParentPath().getLeaf();
    ExecutableElement callee = Nodes.callee(call);
    int index = Nodes.arguments(call).indexOf(argument.getLeaf());
    if (callee == null || index < 0 || index >= callee.getParameters().size()) {
      return namedIn(List.of(argument.getLeaf(), call), program);
    }
    Set<DeclarationId> parameters = new HashSet<>();
    program
        .java()
        .members()
        .withOverridden(callee)
        .forEach(each -> program.idOf(each.getParameters().get(index)).ifPresent(parameters::add));
    return parameters;
  }

  /** The field that is assigned here, or else those of the classes around and those in use. */
  private static Set<DeclarationId> fieldsAt(
      TreePath site, Set<DeclarationId> used, DraftProgram program) {
    Set<DeclarationId> places = new HashSet<>();
    for (Tree tree : site) {
      Tree target = Nodes.assigned(tree) == null ? tree : Nodes.assigned(tree);
      Element field = target == null ? null : Nodes.field(target);
      if (field != null && (target != tree || tree instanceof VariableTree)) {
        Stream.of(field, Nodes.owner(field)).forEach(it -> program.idOf(it).ifPresent(places::add));
        return places;
      } else if (tree instanceof ClassTree type) {
        type.getMembers().forEach(each -> places.addAll(namedIn(List.of(each), program)));
        places.addAll(namedIn(List.of(type), program));
      }
    }
    places.addAll(used);
    return places;
  }

  private static TreePath memberAround(TreePath site) {
    return site.getLeaf() instanceof MethodTree
            || site.getLeaf() instanceof ClassTree
            || site.getParentPath() == null
            || site.getParentPath().getLeaf() instanceof ClassTree
        ? site
        : memberAround(site.getParentPath());
  }

  private static Set<DeclarationId> namedIn(List<? extends Tree> trees, DraftProgram program) {
    Set<DeclarationId> named = new HashSet<>();
    for (Element element : trees.stream().map(Nodes::element).distinct().toList()) {
      if (element instanceof ExecutableElement method) {
        named.addAll(program.signatureOf(method));
      } else if (element instanceof TypeElement) {
        program.idOf(element).ifPresent(named::add);
      } else if (element != null && element.getKind().isField()) {
        program.idOf(element).ifPresent(named::add);
        program.idOf(Nodes.owner(element)).ifPresent(named::add);
      }
    }
    return named;
  }

  List<Contract> suspects(Collection<Contract> contracts) {
    return circles.stream()
        .map(circle -> contracts.stream().filter(circle).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether there are several contracts, and the code at the finding has none of them in sight. */
  boolean isVague(Collection<Contract> contracts) {
    return contracts.size() > 1
        && circles.subList(0, circles.size() - FAR_CIRCLES).stream()
            .noneMatch(circle -> contracts.stream().anyMatch(circle));
  }

  Blame narrowedTo(Contract cause) {
    List<Predicate<Contract>> narrowed = new ArrayList<>(circles);
    narrowed.add(0, cause::equals);
    return new Blame(narrowed, assumed);
  }

  /** The contracts that could make this finding go away by asking others to avoid it. */
  List<Contract> hiders(Collection<Contract> contracts) {
    return contracts.stream()
        .filter(
            among(assumed, Kind.PARAMETER, Kind.ELEMENT, Kind.GUARD, Kind.FIELD, Kind.INVARIANT))
        .toList();
  }
}
