def log = new File(basedir, 'build.log').text
assert new File(basedir, 'right/target/classes/example/right/Right.class').exists()
assert !new File(basedir, 'wrong/target/classes/example/wrong/Wrong.class').exists()
assert log =~ /ERROR.*Wrong.java:\[8,\d+\] \[argument\]/
assert !log.contains('Right.java') && !log.contains('Gap.java')
assert !log.contains('assay:') : 'each module must get its solver without a note'
