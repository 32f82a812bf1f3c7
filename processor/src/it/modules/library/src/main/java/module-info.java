module example.library {
  requires static dev.assay.qual;

  exports example.library;
}
