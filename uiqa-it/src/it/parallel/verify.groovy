import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1).shows('on project faulty').shows('on project two-apps').lacks('thread-safe').lacks('@threadSafe')
def id = project.overflow('faulty/target/uiqa').get('id').asText()
assert project.overflow('faulty/target/uiqa').get('reproduce').asText().contains(' -pl :faulty -am verify ')
assert project.results('two-apps/target/uiqa').at('/verdict/status').asText() == 'passed'
assert project.results('two-apps/target/uiqa/admin').at('/verdict/status').asText() == 'failed'

assert new File(basedir, 'faulty/uiqa-baseline.json').text.contains(id)
assert new File(basedir, 'two-apps/uiqa-baseline-admin.json').text.contains(id)
assert !new File(basedir, 'two-apps/uiqa-baseline.json').text.contains(id)
assert !new File(basedir, 'uiqa-baseline.json').exists()

def all = project.html('target/site/uiqa.html').selectFirst('#bodyColumn')
assert all.selectFirst('table').select('tr:has(td)').collect { it.select('td').eachText().take(2).join(': ').replaceFirst(/, on \d+ of \d+ known view.*/, '') } ==
    ['faulty: Failed', 'two-apps: Passed', 'two-apps admin: Failed']
all.select('a[href]:not([href^="#"])').each { assert new File(basedir, 'target/site/' + it.attr('href').split('#')[0]).isFile() }
return true
