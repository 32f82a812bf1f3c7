package dev.assay.lower.object;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewArrayTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Value;
import dev.assay.lower.body.Wordings;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Array creation, and what is known of a new array's elements. */
public record NewArrays(Body body) {
  private static final int MOST_LISTED = 32;

  // [New-Array]  |- 0 <= n  ==>  new T[n] : {v : T[] | v is fresh && v.length == n}
  public Value lower(TreeSite site, RefinedType expected) {
    NewArrayTree tree = (NewArrayTree) site.tree();
    ArrayType java = (ArrayType) Nodes.type(tree);
    RefinedType written = body.writtenType(site);
    Value array;
    if (tree.getInitializers() != null) {
      RefinedType guide = written.hasRefinedParts() ? written : expected;
      RefinedType element =
          guide.java().getKind() == TypeKind.ARRAY
              ? Shapes.parts(guide).get(0)
              : Shapes.plain(java.getComponentType());
      List<Value> values = new ArrayList<>();
      for (ExpressionTree each : tree.getInitializers()) {
        values.add(
            body.flows.convert(
                body.expressions.lower(site.at(each), element), java.getComponentType()));
      }
      array = of(values, java, site);
    } else {
      List<TreeSite> sizes = tree.getDimensions().stream().map(site::at).toList();
      List<Term> lengths = sizes.stream().map(body.expressions::integer).toList();
      for (int i = 0; i < sizes.size(); i++) {
        checkSize(lengths.get(i), sizes.get(i));
      }
      array = sized(lengths, java, site);
    }
    if (!written.isRefined()) {
      return array;
    }
    Flows.Place place = new Flows.Place(Key.ASSIGNMENT, site, "this new array", "the array");
    body.flows.assign(array, java, written, place);
    return written.hasRefinedParts() ? Value.of(array.term(), java, written, 1) : array;
  }

  public void checkSize(Term length, TreeSite size) {
    body.guard(Terms.atMost(Terms.ZERO, length), Key.SIZE, size, () -> nonNegative(size));
  }

  private static Claim.Wording nonNegative(TreeSite size) {
    String text =
        size.tree() instanceof MemberReferenceTree ? "" : Wordings.asOperand(size) + " >= 0";
    return new Claim.Wording(Headline.NEGATIVE_SIZE, text);
  }

  /** An array of the given values. */
  public Value of(List<Value> values, ArrayType java, TreeSite site) {
    TypeMirror component = java.getComponentType();
    Domain domain = body.domain(component);
    List<Term> terms = values.stream().map(Value::term).toList();
    Term array = allocate(Terms.of(terms.size()), site);
    body.code.emit(new Statement.Fill(array, Symbol.element(domain), terms, null));
    Instantiation.Result inside =
        new Instantiation.Result(Shapes.plain(body.types.getNullType()), Writes.NEVER);
    for (Value value : values) {
      inside = Instantiation.either(inside, value.inside());
    }
    RefinedType element = inside.type().hasRefinedParts() ? inside.type() : Shapes.plain(component);
    if (inside.free() == 0) {
      Flows.Place place =
          new Flows.Place(Key.ASSIGNMENT, site, "an element of this array", "the others");
      values.forEach(value -> body.flows.checkInside(value, element, place));
    }
    List<Refinement> any = new ArrayList<>(anyOf(terms, domain));
    if (component.getKind() == TypeKind.ARRAY && site.tree() instanceof NewArrayTree tree) {
      ConstantTables.commonLength(tree.getInitializers())
          .ifPresent(length -> any.add(rowsOf(Terms.of(length))));
    }
    RefinedType type = Shapes.containing(java, element.withRefinements(any));
    return Value.of(array, java, type, Math.min(Writes.NEVER, 1 + inside.free()));
  }

  /** Of many values only the range is kept, and of many references nothing. */
  private static List<Refinement> anyOf(List<Term> values, Domain domain) {
    Set<Term> distinct = new LinkedHashSet<>(values);
    if (distinct.size() <= MOST_LISTED) {
      return List.of(Inferred.of(domain, subject -> Terms.isAmong(subject, distinct)));
    }
    Interval range = distinct.stream().map(Term::bounds).reduce(Interval::hull).orElseThrow();
    BigInteger low = range.low();
    BigInteger high = range.high();
    return low == null || high == null
        ? List.of()
        : List.of(Inferred.of(domain, each -> Terms.between(Terms.of(low), each, Terms.of(high))));
  }

  private static Refinement rowsOf(Term length) {
    return Inferred.of(
        Domain.REFERENCE,
        row -> Terms.or(Terms.isNull(row), Terms.same(Terms.arrayLength(row), length)));
  }

  /** An array of default values, or of further such arrays. */
  public Value sized(List<Term> lengths, ArrayType java, TreeSite site) {
    Term array = allocate(lengths.get(0), site);
    Domain domain = body.domain(java.getComponentType());
    if (lengths.size() == 1) {
      body.code.emit(
          new Statement.Fill(array, Symbol.element(domain), List.of(), Terms.defaultValue(domain)));
    }
    return Value.of(array, java, contents(lengths, java), Writes.NEVER);
  }

  private RefinedType contents(List<Term> lengths, ArrayType java) {
    TypeMirror component = java.getComponentType();
    Domain domain = body.domain(component);
    RefinedType element;
    if (lengths.size() == 1) {
      Term exists = Terms.less(Terms.ZERO, lengths.get(0));
      Refinement zero =
          Inferred.of(
              domain,
              subject -> Terms.and(exists, Terms.same(subject, Terms.defaultValue(domain))));
      element = Shapes.plain(component).withRefinements(List.of(zero));
    } else {
      List<Term> rest = lengths.subList(1, lengths.size());

      element = contents(rest, (ArrayType) component).withRefinements(List.of(rowsOf(rest.get(0))));
    }
    return Shapes.containing(java, element);
  }

  public Term allocate(Term length, TreeSite site) {
    body.code.mayFault(site);
    Term array = body.code.allocate(site);
    body.code.assume(Terms.same(Terms.arrayLength(array), length));
    return array;
  }
}
