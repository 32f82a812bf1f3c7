package dev.assay.contract.check;

import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.TypeFinder;
import dev.assay.java.Dispatch;
import dev.assay.java.ImplicitCalls;
import dev.assay.java.JavaTypes;
import dev.assay.java.Members;
import dev.assay.java.SourceIndex;
import javax.lang.model.util.Types;

/** The program as javac and the annotations give it, before any predicate has a meaning. */
record DeclarationContext(
    SourceIndex sources,
    JavaTypes types,
    Members members,
    Dispatch dispatch,
    ImplicitCalls implicitCalls,
    Types typeUtils,
    TypeFinder finder,
    Declarations declarations) {}
