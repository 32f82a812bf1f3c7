package dev.assay.lower.expr;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.lower.match.MissingCases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Type tests, patterns and enum comparisons, and what each match has tested so far. */
public final class Patterns {

  private final Body body;
  private final MissingCases missingCases;
  private final Map<String, Subject> subjects = new LinkedHashMap<>();
  private final Set<Term> matched = new LinkedHashSet<>();

  /** A value, and the patterns that cover some of its cases, or do so only under a condition. */
  public record Subject(Value value, List<Tree> covering, List<Tree> splitting) {}

  public Patterns(Body body) {
    this.body = body;
    this.missingCases = new MissingCases(body.java, body.vocabulary);
  }

  Term instanceOf(TreeSite site) {
    InstanceOfTree tree = (InstanceOfTree) site.tree();
    TreeSite operand = site.at(tree.getExpression());
    Value value = body.expressions.lower(operand);
    Tree pattern = tree.getPattern() != null ? tree.getPattern() : tree.getType();
    subject(value, operand).splitting().add(pattern);
    return match(value, site.at(pattern), false);
  }

  /** Java's {@code ==} on references. */
  Term identical(Value left, TreeSite leftSite, Value right, TreeSite rightSite) {
    noteComparison(left, leftSite, rightSite);
    noteComparison(right, rightSite, leftSite);
    return Terms.same(left.term(), right.term());
  }

  private void noteComparison(Value value, TreeSite site, TreeSite other) {
    Element constant = Nodes.element(other.tree());
    if (constant != null && constant.getKind() == ElementKind.ENUM_CONSTANT) {
      subject(value, site).splitting().add(Nodes.bare(other.tree()));
      matchByConstant(value, List.of(other.tree()));
    }
  }

  /** The record of the tests on the expression, which becomes the most recent. */
  public Subject subject(Value value, TreeSite site) {
    String text = Nodes.bare(site.tree()).toString();
    Subject earlier = subjects.remove(text);
    Subject subject = new Subject(value, new ArrayList<>(), new ArrayList<>());
    if (earlier != null) {
      subject.splitting().addAll(earlier.covering());
      subject.splitting().addAll(earlier.splitting());
    }
    subjects.put(text, subject);
    return subject;
  }

  /** Brings in the constants of the value's enum, or of each enum that a label takes one from. */
  public void matchByConstant(Value value, List<Tree> labels) {
    if (body.typeTests.assumeAmongConstants(value)) {
      matched.add(value.term());
    } else if (isSealed(value.java())) {
      labels.stream()
          .filter(ExpressionTree.class::isInstance)
          .map(Nodes::element)
          .filter(label -> label != null && label.getKind() == ElementKind.ENUM_CONSTANT)
          .map(Nodes::owner)
          .distinct()
          .forEach(enumType -> test(value, enumType.asType()));
    }
  }

  private boolean isSealed(TypeMirror type) {
    return body.java.types().classTypes(type).stream()
        .anyMatch(bound -> ClassHierarchy.isCoveredByPermitted((TypeElement) bound.asElement()));
  }

  /** Whether a value matches. The pattern's variables are bound where it does. */
  public Term match(Value value, TreeSite site, boolean isNested) {
    Tree pattern = site.tree();
    if (NewerTrees.isAnyPattern(pattern)) {
      return Terms.TRUE;
    }
    TypeMirror type = NewerTrees.patternType(pattern);

    boolean isRecord = NewerTrees.isRecordPattern(pattern);
    boolean isSure =
        type.getKind().isPrimitive()
            ? type.getKind() == value.java().getKind()
            : isNested
                && !isRecord
                && value.isReference()
                && body.types.isSubtype(body.types.erasure(value.java()), body.types.erasure(type));
    boolean isConversion = !isSure && (type.getKind().isPrimitive() || !value.isReference());
    Term test =
        isSure
            ? Terms.TRUE
            : isConversion ? body.code.choose(Domain.BOOLEAN, site) : test(value, type);
    Value narrowed =
        isConversion
            ? Value.of(body.code.choose(body.domain(type), site), type)
            : value.narrowed(type, body.shapes);
    if (pattern instanceof BindingPatternTree binding) {
      body.code.when(test, () -> body.statements.bind(site.at(binding.getVariable()), narrowed));
    }
    return isRecord ? body.code.andThen(test, () -> components(narrowed, site, 0)) : test;
  }

  private Term components(Value record, TreeSite site, int index) {
    List<Tree> nested = NewerTrees.nested(site.tree());
    if (index == nested.size()) {
      return Terms.TRUE;
    }
    TypeElement type = Objects.requireNonNull(Nodes.classOf(record.java()));
    ExecutableElement accessor = type.getRecordComponents().get(index).getAccessor();
    Value component = body.calls.implicit(accessor, record, site);
    return body.code.andThen(
        match(component, site.at(nested.get(index)), true),
        () -> components(record, site, index + 1));
  }

  private Term test(Value value, TypeMirror type) {
    matched.add(value.term());
    body.typeTests.relate(value, type);
    return Terms.apply(body.vocabulary.typeTest(type), value.term());
  }

  /** Claims that this point is not reached by any value other than null. */
  public void requireUnreached(
      Key key, TreeSite site, Claim.Wording wording, @Nullable Subject only) {
    List<Subject> candidates = new ArrayList<>(only != null ? List.of(only) : subjects.values());
    Collections.reverse(candidates);
    List<Claim.Case> cases = new ArrayList<>();
    for (Subject subject : candidates.subList(0, Math.min(candidates.size(), 3))) {
      Value value = subject.value();
      cases.addAll(
          missingCases.of(value.term(), value.java(), subject.covering(), subject.splitting()));
    }
    body.code.aside(
        () -> {
          matched.forEach(value -> body.code.assume(Terms.nonNull(value)));
          body.code.emit(
              new Statement.Check(Terms.FALSE, new Claim(key, site, () -> wording, cases)));
        });
  }
}
