def log = new File(basedir, 'build.log').text
assert log =~ /Faults.java:\[7,\d+\] \[return\]/
assert log =~ /Faults.java:\[11,\d+\] \[(nullness:)?return\]/
assert log =~ /Faults.java:\[15,\d+\] \[DeadException\]/
