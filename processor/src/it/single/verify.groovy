def builds = new File(basedir, 'build.log').text.split(/Scanning for projects/).drop(1)
assert builds.size() == 3
assert builds[0] =~ /WARNING.*Bill.java:\[9,17\] \[index\]/
assert !builds[0].contains('[precondition]')
assert builds[1] =~ /ERROR.*Bill.java:\[5,\d+\] \[precondition\]/
assert builds[2] =~ /ERROR.*Bill.java:\[5,\d+\] \[precondition\]/
