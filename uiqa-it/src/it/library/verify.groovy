import io.uiqa.it.Invoked

def project = new Invoked(basedir)
def subjects = { folder, audit ->
  project.results(folder).get('audits').find { it.get('id').asText() == audit }.get('subjects')*.asText()
}

project.run(1)
    .shows('Signing in at /login as ada', 'Stopping application', 'responsive: checked 5 pages', 'table.plans')
    .failsOnFindings('verify')
assert project.run(1).text().count('Signing in at') == 1
assert subjects('target/uiqa', 'responsive').sort() == ['/', '/#journey=plans', '/books/new', '/plans', '/search']

assert project.majors('target/uiqa') == [
    'boundary/server-error at title',
    'errors/default-page at body',
    'responsive/horizontal-overflow at table.plans',
]
def findings = project.results('target/uiqa').get('findings')
def plans = findings.find { it.at('/occurrences/0/selector').asText() == 'table.plans' }
assert plans.get('occurrences')*.get('page')*.asText() == ['/plans', '/#journey=plans']

def limit = findings.find { it.get('rule').asText() == 'boundary/server-error' }
assert limit.get('message').asText().contains('hidden maximum of 40 characters for title')

def stock = findings.findAll { it.get('rule').asText().startsWith('errors/') }
assert stock*.get('rule')*.asText() == ['errors/default-page']
assert stock[0].get('message').asText().contains('Spring Boot')
assert stock[0].at('/occurrences/0/text').asText().startsWith('Whitelabel Error Page')

// The sign-in is the one write that readOnly lets pass.
project.run(2).shows('Signing in at /login as ada', 'responsive: checked 3 pages', 'BUILD SUCCESS')
assert project.run(2).text().count('Signing in at') == 1
assert subjects('target/sound', 'responsive') == ['/books', '/books/1', '/#journey=plans']
assert project.results('target/sound').get('findings').isEmpty()

project.run(3)
    .shows('Stopping application')
    .failsOnFault('verify', '/library/login as ada failed', 'the page says', 'does not match', 'Check login.username and login.password')

project.run(4).failsOnFault('audit', "<server> 'members'", 'cannot be decrypted')

def outputs = [new File(basedir, 'build.log')]
['target/uiqa', 'target/sound', 'target/refused'].each { new File(basedir, it).eachFileRecurse(groovy.io.FileType.FILES, outputs.&add) }
assert outputs.size() > 4
outputs.each { file ->
  def text = file.getText('ISO-8859-1')
  assert !text.contains('Tr0ub4dor') && !text.contains('Wr0ng-guess') && !(text =~ /(?i)jsessionid=\w/), file
}
return true
