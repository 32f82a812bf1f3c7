package dev.assay.logic;

/** An unknown value of a domain. Variables are equal only to themselves; the name is for people. */
public final class Variable implements Term {
  private final String name;
  private final Domain domain;

  public Variable(String name, Domain domain) {
    this.name = name;
    this.domain = domain;
  }

  public String name() {
    return name;
  }

  public Domain domain() {
    return domain;
  }

  /** Another variable of the same name and domain. */
  public Variable copy() {
    return new Variable(name, domain);
  }

  @Override
  public Sort sort() {
    return domain.sort();
  }

  @Override
  public Interval bounds() {
    return domain.range();
  }

  @Override
  public String toString() {
    return name;
  }
}
