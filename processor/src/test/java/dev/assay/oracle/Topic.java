package dev.assay.oracle;

/** What a scenario puts to the test. */
enum Topic {
  ALIAS("an alias or a view"),
  OWNED("an owned collection"),
  CALLBACK("a call that runs the program's code"),
  FUNCTION("what a function is given"),
  GUARD("a JDK guard"),
  INITIALISATION("initialisation"),
  TOTAL("a @Total cycle"),
  VALUE("an amount, a duration or a text"),
  CONTAINER("a refined container"),
  TRUST("a contract that is trusted");

  final String label;

  Topic(String label) {
    this.label = label;
  }
}
