import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1).failsOnFindings('verify')
assert project.majors('target/uiqa').containsAll(
    'boundary/accepted-invalid at weeks',
    'boundary/server-error at title',
    'errors/default-page at body',
    'responsive/content-cut-off at dl.facts',
    'responsive/horizontal-overflow at form.registration',
    'responsive/horizontal-overflow at p.terms',
    'responsive/horizontal-overflow at table.plans',
    'responsive/horizontal-overflow at table.results')

project.run(2).shows('BUILD SUCCESS')
assert project.majors('target/sound').isEmpty()

['target/uiqa', 'target/sound'].each { folder ->
  def statuses = project.results(folder).get('audits')*.get('status')*.asText()
  assert statuses.size() == 7
  assert !statuses.contains('failed')
}
return true
