module shop {
  requires static dev.assay.qual;
}
