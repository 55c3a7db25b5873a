import io.uiqa.it.Invoked

def project = new Invoked(basedir)

def finding = project.overflow('target/uiqa')
def place = finding.at('/occurrences/0')
assert place.get('selector').asText() == 'table.plans'
assert place.get('widths').toString() == '[{"min":320,"max":611}]'
assert project.isPicture('target/uiqa/' + place.get('screenshot').asText())
assert project.html('target/uiqa/index.html').text().contains('table.plans')

def headline = "major ${finding.get('id').asText()} responsive/horizontal-overflow"
project.run(1)
    .shows(':audit ', 'uiqa:verify applies the gate.', ':verify ', headline,
        'Where: /, table.plans, from 320 to 611 px', 'Fix:', 'Again: mvn', 'Failed, on ', 'Report: ')
    .failsOnFindings('verify')
project.run(2).failsOnFault('verify', 'were left by an earlier build')
project.run(3).shows('The audit is skipped.', 'The audit is skipped.').lacks('Report: ')
project.run(4).shows('new finding', 'Report: ')

// The finding's command keeps the property that the audit needs, drops the other, and works.
def again = finding.get('reproduce').asText()
assert !again.contains('hunter2')
project.shell(again).shows(headline).failsOnReplay('verify', finding.get('id').asText())
return true
