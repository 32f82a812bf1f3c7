def log = new File(basedir, 'build.log').text
assert new File(basedir, 'target/classes/example/AutoValue_Grid.class').exists()
assert log =~ /WARNING.*Order.java:\[13,\d+\] \[division\]/
assert log =~ /WARNING.*Grid.java:\[19,\d+\] \[division\]/
assert (log =~ /WARNING.*\.java:/).count == 2
assert !log.contains('assay:')
