import groovy.json.JsonSlurper

def text = { name -> new File(basedir, name).getText('UTF-8') }
def recorded = { module ->
  text("$module/assay-baseline.txt").readLines().drop(1).collect { it.split('\t')[0, 2].join(' ') }
}
def reported = { log ->
  new JsonSlurper().parseText(text(log)).runs[0].results.collect {
    it.ruleId + ' ' + it.locations[0].physicalLocation.artifactLocation.uri
  }
}

// Each module has one baseline, for its main code and its tests.
assert recorded('library') == ['example.Shares index', 'example.SharesTest argument']
assert recorded('app') == ['example.Bill argument']

// The new test calls get(0) and passes, and its compilation leaves the main code's log alone.
assert new File(basedir, 'library/target/test-classes/example/NamesTest.class').exists()
assert reported('library/target/assay-test.sarif') == []
assert reported('library/target/assay-main.sarif') == ['dead library/src/main/java/example/Grades.java']

// Only the new fault fails the build.
assert reported('app/target/assay-main.sarif') == ['division app/src/main/java/example/Tips.java']
assert text('build.log') =~ /ERROR.*Tips.java:\[5,\d+\] \[division\]/

// This is the set-up that the manual gives.
def manual = text('../../../../docs/legacy-code.md')
def plugin = (manual =~ /(?s)<plugin>.*<\/plugin>/)[0]
assert text('pom.xml').replaceAll(/\s/, '').contains(plugin.replaceAll(/\s/, ''))
