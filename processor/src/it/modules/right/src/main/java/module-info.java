module example.right {
  requires static dev.assay.qual;
  requires example.library;
}
