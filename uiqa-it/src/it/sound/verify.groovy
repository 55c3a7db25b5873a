import io.uiqa.it.Invoked

def project = new Invoked(basedir)

def results = project.results('target/uiqa')
assert results.get('findings').isEmpty()
assert results.get('audits').find { it.get('id').asText() == 'responsive' }.get('status').asText() == 'completed'
project.run(1)
    .shows("The random seed is ${results.get('seed').asLong()}.", 'responsive: checked 1 page',
        'Passed, on 1 of 1 known view', ': No new findings.', 'Report: ', 'BUILD SUCCESS')
// Maven itself warns of the outer build's profile, which the merged settings pass on.
assert !(project.run(1).text() =~ /\[WARNING](?! The requested profile)/)
return true
