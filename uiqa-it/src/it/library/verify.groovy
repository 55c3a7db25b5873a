import com.fasterxml.jackson.databind.ObjectMapper
import io.uiqa.it.Invoked

def project = new Invoked(basedir)
def subjects = { folder, audit ->
  project.results(folder).get('audits').find { it.get('id').asText() == audit }.get('subjects')*.asText()
}

project.run(1)
    .shows('Signing in at /login as ada', 'Stopping application', 'responsive: checked ', 'table.plans')
    .failsOnFindings('verify')
assert project.run(1).text().count('Signing in at') == 1
assert subjects('target/uiqa', 'responsive').containsAll('/', '/#journey=plans', '/books/new', '/plans', '/search')

def map = new ObjectMapper().readTree(new File(basedir, 'target/uiqa/app-map.json'))
def addresses = map.get('states').collect { it.get('address').asText().replaceAll(/[?#].*/, '').replaceAll(/\d+/, '*') }
assert addresses.containsAll('/login', '/register', '/', '/plans', '/search', '/books/new', '/books/*', '/books/*/edit', '/books/*/loan')
assert map.at('/views/reached').asInt() == 11
assert map.at('/views/known').asInt() == 11

def coverage = project.results('target/uiqa').get('coverage')
assert coverage.at('/views/known').asInt() == 11
assert coverage.at('/views/audited').asInt() == 11
// Sign-in, registration, search, a new book and the loan's first step. The edit form changes a record.
assert coverage.at('/forms/audited').asInt() >= 5
assert coverage.at('/forms/known').asInt() >= 6

assert project.majors('target/uiqa') == [
    'boundary/accepted-invalid at weeks',
    'boundary/server-error at title',
    'errors/default-page at body',
    'responsive/content-cut-off at dl.facts',
    'responsive/horizontal-overflow at form.registration',
    'responsive/horizontal-overflow at p.terms',
    'responsive/horizontal-overflow at table.plans',
    'responsive/horizontal-overflow at table.results',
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
