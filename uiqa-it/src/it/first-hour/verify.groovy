import io.uiqa.it.Invoked

def project = new Invoked(basedir)
def baseline = new File(basedir, 'uiqa-baseline.json')
def states = { project.results('target/uiqa').get('findings').collect { it.get('rule').asText() + ' ' + it.get('state').asText() } }

def first = project.run(1)
    .shows('The ignore of selector .chat-widget matches nothing', "To accept today's findings into uiqa-baseline.json")
    .failsOnFindings('verify')
def id = project.overflow('target/uiqa').get('id').asText()
assert new File(basedir, 'step-summary.md').text.count('## uiqa: Failed') == 1
['TEST-uiqa.xml', 'findings.sarif', 'summary.md'].each { assert new File(basedir, "target/uiqa/$it").text.contains(id) }

def accept = first.text().readLines().find { it.contains('To accept') }.split('run: ')[1]
def verify = { folder -> project.shell(accept.replace('uiqa:baseline', "verify -Duiqa.webDirectory=$folder")) }
project.shell(accept).shows('Accepted 1 finding', 'BUILD SUCCESS')
assert baseline.text.contains(id)

verify('edited').shows('0 new findings, 1 baselined', 'BUILD SUCCESS')

verify('worse').shows('responsive/content-cut-off', '1 new finding (1 major), 1 baselined').lacks(id).failsOnFindings('verify')
assert states() == ['responsive/content-cut-off new', 'responsive/horizontal-overflow baselined']

verify('fixed').shows("Fixed: $id", 'To drop what is fixed', 'BUILD SUCCESS')
assert project.html('target/uiqa/index.html').select('#fixed').text().contains(id)
assert baseline.text.contains(id) : 'Only the baseline goal drops it'
project.shell(accept).shows('dropped 1 as fixed')
assert !baseline.text.contains(id)
return true
