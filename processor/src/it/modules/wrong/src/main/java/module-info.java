module example.wrong {
  requires static dev.assay.qual;
  requires example.library;
}
