class UnrelatedTypes {
  static String[][] swapped(String[][] pairs) {
    String[][] swapped = new String[pairs.length][2];
    for (int i = 0; i < pairs.length; i++) {
      swapped[i][0] = pairs[i][1]; // warning: index
      swapped[i][1] = pairs[i][0]; // warning: index !"pairs == " !"`pairs` and"
    }
    return swapped;
  }
}
