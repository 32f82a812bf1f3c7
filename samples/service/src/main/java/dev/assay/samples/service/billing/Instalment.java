package dev.assay.samples.service.billing;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One payment of a plan. */
public record Instalment(LocalDate due, BigDecimal amount) {}
