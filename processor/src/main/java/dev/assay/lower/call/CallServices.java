package dev.assay.lower.call;

import dev.assay.lower.body.Routines;
import dev.assay.lower.object.Fields;
import dev.assay.lower.object.Packing;
import dev.assay.lower.object.PureDispatch;
import dev.assay.summary.alias.Writes;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.graph.CallGraph;
import java.util.function.IntSupplier;

/**
 * What the call rule asks of the analyses, and of the rules for objects.
 *
 * @param serials numbers that are unique in the compilation
 */
public record CallServices(
    CallGraph callGraph,
    EffectAnalysis effects,
    Writes writes,
    Routines routines,
    Inlining inlining,
    PureDispatch dispatch,
    Packing packing,
    Fields fields,
    PipelineTable pipelines,
    IntSupplier serials) {}
