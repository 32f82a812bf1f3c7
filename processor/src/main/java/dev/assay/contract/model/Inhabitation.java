package dev.assay.contract.model;

import dev.assay.finding.Site;
import dev.assay.logic.Term;

/** A written type, which has a value only if the condition can hold. */
public record Inhabitation(Site site, Term condition, String text) {}
